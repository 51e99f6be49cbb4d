package org.casewell.notice.mailroom;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import org.casewell.events.Address;
import org.casewell.events.NoticeMailed;
import org.casewell.events.NoticeReturned;
import org.casewell.notice.archive.Notice;
import org.casewell.notice.archive.NoticeId;
import org.casewell.notice.archive.NoticeRepository;
import org.casewell.notice.archive.RenderLetters;
import org.casewell.notice.archive.ReviseLetters;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.Outbox;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Records that a letter was mailed or came back, and publishes NoticeMailed or NoticeReturned. From
 * these, eligibility-service starts a notice period or holds a closure.
 */
@ApplicationScoped
class RecordMailing {
  private final NoticeRepository notices;
  private final Outbox outbox;
  private final ReviseLetters reviseLetters;
  private final RenderLetters render;
  private final Event<WithdrawnNoticeMailed> withdrawnNoticeMailed;

  RecordMailing(
      NoticeRepository notices,
      Outbox outbox,
      ReviseLetters reviseLetters,
      RenderLetters render,
      Event<WithdrawnNoticeMailed> withdrawnNoticeMailed) {
    this.notices = notices;
    this.outbox = outbox;
    this.reviseLetters = reviseLetters;
    this.render = render;
    this.withdrawnNoticeMailed = withdrawnNoticeMailed;
  }

  /** Reporting the same day again changes nothing. */
  @Transactional
  Notice mailed(NoticeId id, LocalDate mailedOn, Actor actor) {
    return mailed(notices.lock(id), mailedOn, actor);
  }

  /** The same for a letter that the caller has locked. */
  Notice mailed(Notice notice, LocalDate mailedOn, Actor actor) {
    if (mailedOn.equals(notice.mailedOn())) {
      return notice;
    }
    if (notice.mailedOn() != null) {
      throw Refusal.wrongState(
          "ALREADY_MAILED", "This notice was mailed on " + notice.mailedOn() + ".");
    }
    if (notice.heldBecause() != null) {
      throw Refusal.wrongState("HELD", "This notice is unfit to mail. " + notice.heldBecause());
    }
    checkDay("mailedOn", mailedOn, notice.writtenOn(), "the notice was written", actor);
    render.store(notice);
    outbox.publish(
        new NoticeMailed(
            notice.id().value(),
            notice.kind().name(),
            notice.caseId(),
            notice.paymentId(),
            notice.envelope().clocksStarted(),
            notice.copy(),
            mailedOn,
            notice.writtenOn(),
            notice.envelope().resends()),
        actor);
    Notice mailed = notices.markMailed(notice, mailedOn, actor);
    if (notice.status() == Notice.NoticeStatus.WITHDRAWN
        && !reviseLetters.correctMailed(mailed, actor)) {
      withdrawnNoticeMailed.fire(new WithdrawnNoticeMailed(mailed, actor));
    }
    return mailed;
  }

  @Transactional
  Notice returned(
      NoticeId id, LocalDate returnedOn, @Nullable Address forwardingAddress, Actor actor) {
    Notice notice = notices.lock(id);
    if (returnedOn.equals(notice.returnedOn())) {
      return notice;
    }
    if (notice.status() != Notice.NoticeStatus.MAILED) {
      throw Refusal.wrongState("NOT_MAILED", "This notice is " + notice.status() + ".");
    }
    checkDay(
        "returnedOn",
        returnedOn,
        requireNonNull(notice.mailedOn()),
        "the notice was mailed",
        actor);
    outbox.publish(
        new NoticeReturned(
            id.value(),
            notice.kind().name(),
            notice.caseId(),
            notice.envelope().clocksStarted(),
            notice.copy(),
            returnedOn,
            forwardingAddress,
            notice.envelope().secondTry()),
        actor);
    return notices.markReturned(notice, returnedOn, forwardingAddress, actor);
  }

  static void checkDay(String field, LocalDate day, LocalDate first, String when, Actor actor) {
    if (day.isBefore(first) || day.isAfter(actor.today())) {
      throw Refusal.invalid(
          field, "must be from the day " + when + ", " + first + ", to today, " + actor.today());
    }
  }
}
