package org.casewell.eligibility.triggers.reactions;

import jakarta.inject.Singleton;
import org.casewell.eligibility.casework.whereabouts.ReturnedMail;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.CaseRepository;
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
  private final ReturnedMail returnedMail;

  NoticeReturnedHandler(CaseRepository cases, CaseLocks locks, ReturnedMail returnedMail) {
    this.cases = cases;
    this.locks = locks;
    this.returnedMail = returnedMail;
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
    returnedMail.cameBack(locks.edit(caseId, actor), returned);
  }
}
