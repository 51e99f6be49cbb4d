package org.casewell.eligibility.triggers.reactions;

import jakarta.inject.Singleton;
import java.util.List;
import org.casewell.eligibility.casework.whereabouts.ReturnedMail;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.events.NoticeResent;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;

/** Tells a case that one of its letters is being sent again, and where to. */
@Singleton
class NoticeResentHandler implements EventHandler<NoticeResent> {
  private final CaseRepository cases;
  private final CaseLocks locks;
  private final ReturnedMail returnedMail;

  NoticeResentHandler(CaseRepository cases, CaseLocks locks, ReturnedMail returnedMail) {
    this.cases = cases;
    this.locks = locks;
    this.returnedMail = returnedMail;
  }

  @Override
  public Class<NoticeResent> type() {
    return NoticeResent.class;
  }

  @Override
  @CaseAction
  public void handle(NoticeResent resent, Actor actor) {
    var caseId = new CaseId(resent.caseId());
    if (cases.exists(caseId)) {
      returnedMail.sentAgain(locks.lockAll(List.of(caseId), actor).get(0), resent);
    }
  }
}
