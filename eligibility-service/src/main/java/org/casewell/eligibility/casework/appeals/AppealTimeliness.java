package org.casewell.eligibility.casework.appeals;

import java.time.LocalDate;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureStatus;
import org.casewell.policy.Policy;
import org.casewell.rules.tables.Procedures;

/**
 * 42 CFR 431.221, 431.230 and 431.231: whether an appeal is in time, and whether it keeps coverage
 * going.
 */
record AppealTimeliness(boolean late, boolean continuesCoverage) {
  /** Five days for the mail and ten to ask: 42 CFR 431.231(c)(2). */
  private static final int DAYS_WITHOUT_ADVANCE_NOTICE = 15;

  static AppealTimeliness of(Closure closure, NewAppeal appeal, Policy policy) {
    if (closure.afterHearing()) {
      return new AppealTimeliness(false, false);
    }
    LocalDate mailedOn = closure.noticeMailedOn();
    if (mailedOn == null || appeal.noticeNotReceived() || closure.status() == ClosureStatus.HELD) {
      return new AppealTimeliness(false, true);
    }
    int grace = policy.get(Procedures.REINSTATE_DAYS);
    // The date of action is the first day without coverage.
    LocalDate lastDay =
        closure.notice() == null
            ? Dates.later(closure.lastCoveredDay(), mailedOn.plusDays(DAYS_WITHOUT_ADVANCE_NOTICE))
            : closure.lastCoveredDay().plusDays(grace == 0 ? 0 : grace + 1);
    boolean continues = !appeal.filedOn().isAfter(lastDay);
    return new AppealTimeliness(
        !continues
            && appeal.filedOn().isAfter(mailedOn.plusDays(policy.get(Procedures.HEARING_DAYS))),
        continues);
  }

  /** 42 CFR 431.244(f): the last day to decide a hearing that was asked for on a day. */
  static LocalDate decisionDue(LocalDate askedOn, boolean expedited, Policy policy) {
    return expedited
        ? policy
            .get(Procedures.WORKING_DAYS)
            .after(askedOn, policy.get(Procedures.EXPEDITED_HEARING_DAYS))
        : askedOn.plusDays(policy.get(Procedures.HEARING_DECISION_DAYS));
  }
}
