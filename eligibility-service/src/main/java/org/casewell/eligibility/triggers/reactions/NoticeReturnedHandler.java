package org.casewell.eligibility.triggers.reactions;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.letters.AwaitsNotice;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.events.Address;
import org.casewell.events.NoticeReturned;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;

/**
 * Tells every feature that waits for a letter that it has come back, and gives the worker a task.
 */
@Singleton
class NoticeReturnedHandler implements EventHandler<NoticeReturned> {
  private final CaseRepository cases;
  private final CaseLocks locks;
  private final List<AwaitsNotice> waiting;

  NoticeReturnedHandler(CaseRepository cases, CaseLocks locks, @All List<AwaitsNotice> waiting) {
    this.cases = cases;
    this.locks = locks;
    this.waiting = waiting;
  }

  @Override
  public Class<NoticeReturned> type() {
    return NoticeReturned.class;
  }

  @Override
  @CaseAction
  public void handle(NoticeReturned returned, Actor actor) {
    CaseId caseId = CaseId.ofNullable(returned.caseId());
    if (caseId == null || !cases.exists(caseId)) {
      return;
    }
    LockedCase locked = locks.edit(caseId, actor);
    var text =
        new StringBuilder(
            "%s %s letter came back on %s."
                .formatted(
                    returned.copy() ? "The representative's" : "The household's",
                    returned.kind(),
                    returned.returnedOn()));
    Address forward = returned.forwardingAddress();
    if (forward != null) {
      text.append(
          " It forwards to %s, %s, %s %s."
              .formatted(forward.line1(), forward.city(), forward.state(), forward.zip()));
    }
    for (UUID matter : returned.matters()) {
      for (AwaitsNotice feature : waiting) {
        feature.returned(locked, matter).ifPresent(more -> text.append(' ').append(more));
      }
    }
    locked.raiseTask(TaskKind.RETURNED_MAIL, returned.noticeId(), actor.today(), text.toString());
    locked.note("notice.returned", text.toString());
  }
}
