package org.casewell.payment.areas;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import org.casewell.platform.database.NumberedEntity;
import org.casewell.platform.version.Versioned;

/** A row of {@code area}: one Area Office and its counties. */
@Entity
@Table(name = "area")
class AreaEntity extends NumberedEntity {
  @Id private String name;
  private List<String> counties;

  /** The ETag. It is not a {@code @Version}, because it also rises when a PUT changes nothing. */
  private int version;

  AreaEntity() {}

  AreaEntity(String name) {
    this.name = name;
    this.counties = List.of();
  }

  void replace(Area.AreaCounties members) {
    counties = members.counties().stream().map(String::strip).toList();
    version++;
  }

  Versioned<Area> toArea() {
    return new Versioned<>(new Area(name, new Area.AreaCounties(List.copyOf(counties))), version);
  }
}
