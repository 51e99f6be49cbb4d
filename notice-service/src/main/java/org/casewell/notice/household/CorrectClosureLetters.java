package org.casewell.notice.household;

import jakarta.inject.Singleton;
import org.casewell.events.CaseClosed;
import org.casewell.notice.archive.Notice;
import org.casewell.notice.archive.NoticeRepository;
import org.casewell.notice.archive.ReviseLetters;
import org.casewell.notice.archive.WriteLetter;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;

/**
 * When a closure's last covered day is fixed, corrects each letter that gave another day. An
 * unprinted letter is rewritten, and a printed one is followed by a correction.
 */
@Singleton
class CorrectClosureLetters implements EventHandler<CaseClosed> {
  private final NoticeRepository notices;
  private final WriteLetter writeLetter;
  private final ReviseLetters reviseLetters;
  private final ClosureOutcomeRepository outcomes;

  CorrectClosureLetters(
      NoticeRepository notices,
      WriteLetter writeLetter,
      ReviseLetters reviseLetters,
      ClosureOutcomeRepository outcomes) {
    this.notices = notices;
    this.writeLetter = writeLetter;
    this.reviseLetters = reviseLetters;
    this.outcomes = outcomes;
  }

  @Override
  public Class<CaseClosed> type() {
    return CaseClosed.class;
  }

  @Override
  public boolean isUrgent(CaseClosed closed) {
    return true;
  }

  @Override
  public void handle(CaseClosed closed, Actor actor) {
    outcomes.fix(closed.closureId(), closed.lastCoveredDay());
    reviseLetters.follow(closed, actor);
    if (outcomes.isLifted(closed.closureId())) {
      return;
    }
    for (Notice notice :
        notices.lockClosureLetters(closed.household().caseId(), closed.closureId())) {
      if (closed.lastCoveredDay().equals(notice.lastCoveredDay())) {
        continue;
      }
      if (notice.onPaper()) {
        writeLetter.writeAgain(
            "correction " + notice.id(), notice, notice.envelope().correcting(notice.id()), actor);
      } else if (notice.status() == Notice.NoticeStatus.READY
          || (notice.inDoubt() && notice.status() == Notice.NoticeStatus.HELD)) {
        writeLetter.redate(notice, actor);
      }
    }
  }
}
