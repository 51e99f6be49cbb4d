package org.casewell.eligibility.hospital.register;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.casewell.platform.database.NumberedEntity;
import org.casewell.platform.stored.StoredJson;
import org.casewell.platform.version.Versioned;
import org.hibernate.annotations.ColumnTransformer;

/** A row of {@code hospital}. Its details are JSON, in their versioned stored form. */
@Entity
@Table(name = "hospital")
class HospitalEntity extends NumberedEntity {
  @Id private String id;

  @Column(columnDefinition = "jsonb")
  @ColumnTransformer(write = "cast(? as jsonb)")
  private String details;

  /**
   * The ETag. Every save raises it, also one that changes nothing, so it is no {@code @Version}.
   */
  private int version;

  HospitalEntity() {}

  HospitalEntity(String id, String details) {
    this.id = id;
    this.details = details;
    this.version = 1;
  }

  void replace(String newDetails) {
    details = newDetails;
    version++;
  }

  Versioned<Hospital> toHospital(StoredJson json) {
    return new Versioned<>(new Hospital(id, json.read(details, HospitalDetails.class)), version);
  }
}
