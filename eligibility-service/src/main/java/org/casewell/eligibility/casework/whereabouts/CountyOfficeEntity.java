package org.casewell.eligibility.casework.whereabouts;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** A row of {@code county_office}: a county, and the county whose office takes its cases. */
@Entity
@Table(name = "county_office")
@IdClass(CountyOfficeEntity.Key.class)
class CountyOfficeEntity {
  record Key(String state, String county) {}

  @Id private String state;

  /** In lower case. */
  @Id private String county;

  @Column private @Nullable String servedBy;

  CountyOfficeEntity() {}

  @Nullable String servedBy() {
    return servedBy;
  }
}
