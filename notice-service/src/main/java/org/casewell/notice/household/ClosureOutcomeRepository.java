package org.casewell.notice.household;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.casewell.events.ClosureLifted;
import org.casewell.platform.database.EntityRepository;
import org.casewell.platform.stored.StoredJson;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what became of each closure, even if that arrives before the event that asks for its
 * letter. A case's events are handled one at a time, so no two writers meet on a row.
 */
@ApplicationScoped
class ClosureOutcomeRepository extends EntityRepository<ClosureOutcomeEntity, UUID> {
  private final StoredJson json;

  ClosureOutcomeRepository(StoredJson json) {
    this.json = json;
  }

  void fix(UUID closure, LocalDate lastCoveredDay) {
    findOrAdd(closure).fix(lastCoveredDay);
  }

  Optional<LocalDate> fixedDay(UUID closure) {
    return findByIdOptional(closure).map(ClosureOutcomeEntity::lastCoveredDay);
  }

  /** Notes that a closure is cancelled, and keeps the event if the household has not been told. */
  void lift(UUID closure, @Nullable ClosureLifted untold) {
    findOrAdd(closure).lift(untold, json);
  }

  boolean isLifted(UUID closure) {
    return findByIdOptional(closure).filter(ClosureOutcomeEntity::isLifted).isPresent();
  }

  Optional<ClosureLifted> untold(UUID closure) {
    return findByIdOptional(closure).map(outcome -> outcome.untold(json));
  }

  private ClosureOutcomeEntity findOrAdd(UUID closure) {
    ClosureOutcomeEntity outcome =
        findByIdOptional(closure).orElseGet(() -> new ClosureOutcomeEntity(closure));
    persist(outcome);
    return outcome;
  }
}
