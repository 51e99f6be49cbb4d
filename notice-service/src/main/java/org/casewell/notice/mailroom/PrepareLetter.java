package org.casewell.notice.mailroom;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.UUID;
import org.casewell.events.Address;
import org.casewell.notice.archive.Envelope;
import org.casewell.notice.archive.Notice;
import org.casewell.notice.archive.NoticeId;
import org.casewell.notice.archive.NoticeRepository;
import org.casewell.notice.archive.WriteLetter;
import org.casewell.notice.paper.NoticeKind;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Gets one letter ready for the mail: dates it for printing, writes it again, or withdraws a held
 * one.
 */
@ApplicationScoped
class PrepareLetter {
  private final NoticeRepository notices;
  private final WriteLetter writeLetter;

  PrepareLetter(NoticeRepository notices, WriteLetter writeLetter) {
    this.notices = notices;
    this.writeLetter = writeLetter;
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
    return notices.markPrinted(datedToday(notice, actor), actor);
  }

  /** A closure's date hangs on its notice, so that one is sent again from the closure. */
  @Transactional
  Notice resend(NoticeId id, @Nullable Address address, Actor actor) {
    Notice notice = notices.lock(id);
    if (notice.mailedOn() == null || (notice.kind() == NoticeKind.CLOSURE && !notice.copy())) {
      throw Refusal.wrongState(
          "NOT_RESENDABLE",
          notice.mailedOn() == null
              ? "This notice has not been mailed."
              : "Send a closure's notice again from the closure.");
    }
    return notices.get(
        writeLetter
            .writeAgain(
                "resent " + UUID.randomUUID(), notice, Envelope.resending(notice, address), actor)
            .orElseThrow());
  }

  @Transactional
  Notice withdraw(NoticeId id, Actor actor) {
    Notice notice = notices.lock(id);
    if (notice.heldBecause() == null) {
      throw Refusal.wrongState("NOT_HELD", "Only a held notice can be withdrawn by hand.");
    }
    return notices.withdraw(notice, actor);
  }

  Notice datedToday(Notice notice, Actor actor) {
    return notice.writtenOn().isBefore(actor.today()) ? writeLetter.redate(notice, actor) : notice;
  }
}
