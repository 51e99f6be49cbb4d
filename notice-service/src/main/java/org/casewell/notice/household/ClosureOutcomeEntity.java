package org.casewell.notice.household;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.UUID;
import org.casewell.events.ClosureLifted;
import org.casewell.platform.stored.StoredJson;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code closure_sequel}: a closure's final last covered day, and whether it was
 * cancelled.
 */
@Entity
@Table(name = "closure_sequel")
class ClosureOutcomeEntity {
  @Id private UUID closureId;
  private @Nullable LocalDate lastCoveredDay;
  private boolean lifted;

  /**
   * The cancellation, if the household was not told of it because the closure's letter had not gone
   * out.
   */
  @Column(columnDefinition = "json")
  @ColumnTransformer(write = "cast(? as json)")
  private @Nullable String untold;

  ClosureOutcomeEntity() {}

  ClosureOutcomeEntity(UUID closureId) {
    this.closureId = closureId;
  }

  void fix(LocalDate day) {
    lastCoveredDay = day;
  }

  void lift(@Nullable ClosureLifted notTold, StoredJson json) {
    lifted = true;
    untold = notTold == null ? null : json.write(notTold);
  }

  @Nullable LocalDate lastCoveredDay() {
    return lastCoveredDay;
  }

  boolean isLifted() {
    return lifted;
  }

  @Nullable ClosureLifted untold(StoredJson json) {
    return untold == null ? null : json.read(untold, ClosureLifted.class);
  }
}
