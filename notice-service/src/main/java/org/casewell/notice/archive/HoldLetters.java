package org.casewell.notice.archive;

import jakarta.inject.Singleton;
import org.casewell.events.CaseEventsLost;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;
import org.casewell.platform.problem.Refusal;

/**
 * Holds a case's unmailed letters when eligibility-service has lost part of its history, since they
 * may tell of a decision that no longer exists. A worker withdraws or releases each one.
 */
@Singleton
public class HoldLetters implements EventHandler<CaseEventsLost> {
  private final NoticeRepository notices;
  private final Composers composers;

  HoldLetters(NoticeRepository notices, Composers composers) {
    this.notices = notices;
    this.composers = composers;
  }

  @Override
  public Class<CaseEventsLost> type() {
    return CaseEventsLost.class;
  }

  @Override
  public boolean isUrgent(CaseEventsLost lost) {
    return true;
  }

  /** A letter in a printed batch stays in it, so that the mailroom can tell where the paper is. */
  @Override
  public void handle(CaseEventsLost lost, Actor actor) {
    notices.lockAllUnmailed(lost.caseId()).stream()
        .filter(notice -> !notice.inDoubt())
        .forEach(notice -> notices.doubt(notice.id(), actor));
  }

  /** Frees a locked letter, unless it is unfit to mail in itself. */
  public Notice release(Notice notice, Actor actor) {
    if (notice.status() != Notice.NoticeStatus.HELD) {
      throw Refusal.wrongState("NOT_HELD", "This notice is " + notice.status() + ".");
    }
    String fault =
        composers.word(notices.eventOf(notice), notice.envelope(), notice.writtenOn()).fault();
    if (fault != null) {
      throw Refusal.wrongState("HELD", "This notice is unfit to mail. " + fault);
    }
    return notices.release(notice, actor);
  }
}
