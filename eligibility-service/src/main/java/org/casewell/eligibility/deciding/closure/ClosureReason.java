package org.casewell.eligibility.deciding.closure;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(
    description =
        "Why coverage ends. DEATH and OWN_REQUEST take effect at once; all others wait for a mailed notice. NO_LONGER_ELIGIBLE comes from a decision, DECIDED_BY_HAND from a manual one, SANCTION from a sanction, SPEND_DOWN_NOT_MET from a corrected bill, ENGAGEMENT_NOT_SHOWN from a check between renewals and PERIOD_ENDED from a time-limited program. More values may be added.")
public enum ClosureReason {
  MOVED_OUT_OF_STATE,
  DEATH,
  OWN_REQUEST,
  WHEREABOUTS_UNKNOWN,
  INFORMATION_NOT_PROVIDED,
  STATUS_NOT_VERIFIED,
  NO_LONGER_ELIGIBLE,
  DECIDED_BY_HAND,
  SANCTION,
  PERIOD_ENDED,
  SPEND_DOWN_NOT_MET,
  NOT_RENEWED,
  INELIGIBLE_AT_RENEWAL,
  PREMIUM_UNPAID,
  ENGAGEMENT_NOT_SHOWN;

  public boolean comesFromRenewal() {
    return this == NOT_RENEWED || this == INELIGIBLE_AT_RENEWAL;
  }

  /**
   * Death and the person's own request are the two reasons that need no advance notice: 42 CFR
   * 431.213(a) and (b).
   */
  public boolean needsAdvanceNotice() {
    return this != DEATH && this != OWN_REQUEST;
  }

  /** 42 CFR 435.926(d) and 435.170(e): what ends even a child's or a postpartum period. */
  boolean endsProtectedCoverage() {
    return this == MOVED_OUT_OF_STATE
        || this == DEATH
        || this == OWN_REQUEST
        || this == STATUS_NOT_VERIFIED;
  }

  /**
   * Whether the facts of today do not show this reason, so that decisions must leave the person
   * alone.
   */
  boolean isOutsideTheFacts() {
    return switch (this) {
      case MOVED_OUT_OF_STATE,
          DEATH,
          OWN_REQUEST,
          WHEREABOUTS_UNKNOWN,
          INFORMATION_NOT_PROVIDED,
          STATUS_NOT_VERIFIED,
          NOT_RENEWED,
          INELIGIBLE_AT_RENEWAL,
          PREMIUM_UNPAID,
          ENGAGEMENT_NOT_SHOWN ->
          true;
      case NO_LONGER_ELIGIBLE, DECIDED_BY_HAND, SANCTION, PERIOD_ENDED, SPEND_DOWN_NOT_MET -> false;
    };
  }

  /**
   * Whether a worker may ask for a closure with this reason. The others come from a decision, a
   * renewal, a sanction or the premium ledger.
   */
  boolean askedByWorker() {
    return switch (this) {
      case MOVED_OUT_OF_STATE,
          DEATH,
          OWN_REQUEST,
          WHEREABOUTS_UNKNOWN,
          INFORMATION_NOT_PROVIDED,
          STATUS_NOT_VERIFIED ->
          true;
      case NO_LONGER_ELIGIBLE,
          DECIDED_BY_HAND,
          SANCTION,
          PERIOD_ENDED,
          SPEND_DOWN_NOT_MET,
          NOT_RENEWED,
          INELIGIBLE_AT_RENEWAL,
          PREMIUM_UNPAID,
          ENGAGEMENT_NOT_SHOWN ->
          false;
    };
  }
}
