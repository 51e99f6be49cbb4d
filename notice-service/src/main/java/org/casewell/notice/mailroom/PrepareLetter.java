package org.casewell.notice.mailroom;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.casewell.events.Address;
import org.casewell.events.NoticeResent;
import org.casewell.notice.archive.Envelope;
import org.casewell.notice.archive.HoldLetters;
import org.casewell.notice.archive.Notice;
import org.casewell.notice.archive.NoticeId;
import org.casewell.notice.archive.NoticeRepository;
import org.casewell.notice.archive.RenderLetters;
import org.casewell.notice.archive.WriteLetter;
import org.casewell.notice.paper.NoticeKind;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.Outbox;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Gets one letter ready for the mail: dates it for printing, writes it again, or withdraws or
 * releases a held one.
 */
@ApplicationScoped
class PrepareLetter {
  private final NoticeRepository notices;
  private final WriteLetter writeLetter;
  private final RenderLetters render;
  private final HoldLetters holdLetters;
  private final Outbox outbox;

  PrepareLetter(
      NoticeRepository notices,
      WriteLetter writeLetter,
      RenderLetters render,
      HoldLetters holdLetters,
      Outbox outbox) {
    this.notices = notices;
    this.writeLetter = writeLetter;
    this.render = render;
    this.holdLetters = holdLetters;
    this.outbox = outbox;
  }

  @Transactional
  Notice print(NoticeId id, Actor actor) {
    Notice notice = notices.lock(id);
    if (notice.onPaper() || notice.status() != Notice.NoticeStatus.READY) {
      throw Refusal.wrongState(
          "NOT_READY",
          notice.status() == Notice.NoticeStatus.READY
              ? "This notice has been printed in a batch."
              : "This notice is " + notice.status() + ".");
    }
    return notices.markPrinted(render.forPrinting(List.of(notice), actor).get(0), actor);
  }

  /**
   * A closure's date hangs on its notice, so that one is sent again from the closure.
   *
   * @param byWorker only a worker may choose an address that the letter has never had
   */
  @Transactional
  Notice resend(NoticeId id, @Nullable Address address, boolean byWorker, Actor actor) {
    Notice notice = notices.lock(id);
    if (notice.mailedOn() == null || (notice.kind() == NoticeKind.CLOSURE && !notice.copy())) {
      throw Refusal.wrongState(
          "NOT_RESENDABLE",
          notice.mailedOn() == null
              ? "This notice has not been mailed."
              : "Send a closure's notice again from the closure.");
    }
    Envelope envelope = Envelope.resending(notice, address);
    Address to = envelope.to().address();
    if (!byWorker
        && !to.equals(notice.addressee().address())
        && !to.equals(notice.forwardingAddress())) {
      throw Refusal.forbidden(
          "The mailroom may resend a notice only to the same address, or to the forwarding address that was reported when it came back. A worker may choose another.");
    }
    NoticeId written =
        writeLetter
            .writeAgain("resent " + UUID.randomUUID(), notice, envelope, actor)
            .orElseThrow();
    UUID caseId = notice.caseId();
    if (caseId != null) {
      outbox.publish(
          new NoticeResent(
              written.value(), id.value(), notice.kind().name(), caseId, notice.copy(), to),
          actor);
    }
    return render.withPages(notices.get(written));
  }

  @Transactional
  Notice withdraw(NoticeId id, Actor actor) {
    Notice notice = notices.lock(id);
    if (notice.heldBecause() == null) {
      throw Refusal.wrongState("NOT_HELD", "Only a held notice can be withdrawn by hand.");
    }
    return render.withPages(notices.withdraw(notice, actor));
  }

  @Transactional
  Notice release(NoticeId id, Actor actor) {
    return render.withPages(holdLetters.release(notices.lock(id), actor));
  }
}
