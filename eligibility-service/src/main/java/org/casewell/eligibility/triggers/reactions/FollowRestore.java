package org.casewell.eligibility.triggers.reactions;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.events.CaseEventsLost;
import org.casewell.platform.access.Actor;
import org.casewell.platform.input.Scalars;
import org.casewell.platform.messaging.EventsLost;
import org.casewell.platform.messaging.Outbox;

/**
 * After a restore, has notice-service hold the letters of each case that lost some of its history,
 * and tells the case's worker.
 */
@Singleton
class FollowRestore {
  private final CaseRepository cases;
  private final PersonRepository people;
  private final TaskRepository tasks;
  private final Outbox outbox;

  FollowRestore(
      CaseRepository cases, PersonRepository people, TaskRepository tasks, Outbox outbox) {
    this.cases = cases;
    this.people = people;
    this.tasks = tasks;
    this.outbox = outbox;
  }

  /** A key is a case's id or a person's. The case itself may be among what was lost. */
  void follow(@Observes EventsLost lost) {
    Actor actor = lost.actor();
    for (UUID id :
        lost.keys().stream().flatMap(key -> Scalars.tryRead(key, UUID.class).stream()).toList()) {
      if (people.find(new PersonId(id)).isEmpty()) {
        outbox.publish(new CaseEventsLost(id), actor);
      }
      if (cases.exists(new CaseId(id))) {
        tasks.raise(
            new CaseId(id),
            TaskKind.REVIEW_BY_HAND,
            "restore",
            actor.today(),
            "The database was restored from a backup, and the latest work on this case was lost. Compare the case with its letters, and enter again what is missing. Then withdraw or release each held letter, and mark this task done.",
            actor);
      }
    }
  }
}
