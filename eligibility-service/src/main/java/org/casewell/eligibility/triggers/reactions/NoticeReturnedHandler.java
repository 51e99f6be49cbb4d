package org.casewell.eligibility.triggers.reactions;

import jakarta.inject.Singleton;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureRepository;
import org.casewell.eligibility.deciding.closure.ClosureStatus;
import org.casewell.eligibility.deciding.closure.ReinstateCoverage;
import org.casewell.eligibility.deciding.requests.RequestInformation;
import org.casewell.eligibility.renewals.renewal.RenewalPackets;
import org.casewell.events.Address;
import org.casewell.events.NoticeReturned;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;

/** Puts returned mail to the worker, and holds what the household was never told of. */
@Singleton
class NoticeReturnedHandler implements EventHandler<NoticeReturned> {
  private final CaseRepository cases;
  private final ClosureRepository closures;
  private final ReinstateCoverage reinstateCoverage;
  private final RequestInformation requestInformation;
  private final TaskRepository tasks;
  private final CaseJournal journal;
  private final RenewalPackets packets;

  NoticeReturnedHandler(
      CaseRepository cases,
      ClosureRepository closures,
      ReinstateCoverage reinstateCoverage,
      RequestInformation requestInformation,
      TaskRepository tasks,
      CaseJournal journal,
      RenewalPackets packets) {
    this.cases = cases;
    this.closures = closures;
    this.reinstateCoverage = reinstateCoverage;
    this.requestInformation = requestInformation;
    this.tasks = tasks;
    this.journal = journal;
    this.packets = packets;
  }

  @Override
  public Class<NoticeReturned> type() {
    return NoticeReturned.class;
  }

  @Override
  public void handle(NoticeReturned returned, Actor actor) {
    if (returned.caseId() == null || !cases.exists(returned.caseId())) {
      return;
    }
    CaseFile file = cases.edit(returned.caseId(), actor);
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
      requestInformation.returned(file, matter);
      packets.undelivered(file, matter);
      closures
          .find(file.id(), matter)
          .filter(NoticeReturnedHandler::isHeldByAReturn)
          .ifPresent(
              closure -> {
                reinstateCoverage.suspend(file, closure, ClosureStatus.HELD, actor);
                text.append(" Its closure is held: send the notice again, or reinstate.");
              });
    }
    tasks.raise(
        file.id(),
        TaskKind.RETURNED_MAIL,
        returned.noticeId(),
        actor.today(),
        text.toString(),
        actor);
    journal.record(file, "notice.returned", text.toString(), actor);
  }

  /** Mail that cannot be delivered twice no longer stops a closure: 42 CFR 431.213(d). */
  private static boolean isHeldByAReturn(Closure closure) {
    return closure.notice() != null
        && !closure.secondTry()
        && (closure.status() == ClosureStatus.CONFIRMED
            || closure.status() == ClosureStatus.AWAITING_NOTICE);
  }
}
