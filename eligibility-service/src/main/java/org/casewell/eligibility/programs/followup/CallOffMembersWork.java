package org.casewell.eligibility.programs.followup;

import jakarta.inject.Singleton;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.programs.premium.SetPremium;
import org.casewell.eligibility.renewals.renewal.EndMootRenewals;

/**
 * Calls off what a case still had to do about one member's coverage, once something else has
 * settled it: SSI, a death, or another case.
 */
@Singleton
public class CallOffMembersWork {
  private final EndMootRenewals mootRenewals;
  private final SetPremium setPremium;

  CallOffMembersWork(EndMootRenewals mootRenewals, SetPremium setPremium) {
    this.mootRenewals = mootRenewals;
    this.setPremium = setPremium;
  }

  public void of(LockedCase locked, Member member) {
    if (member.stage() != Stage.PENDING) {
      locked.finishTask(TaskKind.REVIEW_BY_HAND, member.ref());
    }
    locked.finishTask(TaskKind.REVIEW_BY_HAND, member.id());
    locked.finishTask(TaskKind.NEEDS_OWN_CASE, member.ref());
    setPremium.dropIncreases(locked, member);
    mootRenewals.end(locked);
  }
}
