package org.casewell.eligibility.renewals.renewal;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(
    description =
        "Where a renewal stands. AWAITING_DATA: the data has not renewed it, and it is too early for a packet. AWAITING_WORKER: the form is back for coverage that was given by hand. OVERTAKEN: coverage ended for another reason. REAPPLY: a spend-down period, after which the person applies again.")
public enum RenewalStatus {
  AWAITING_DATA,
  AWAITING_FORM,
  AWAITING_WORKER,
  RENEWED_EX_PARTE,
  RENEWED_BY_FORM,
  CLOSED_INELIGIBLE,
  CLOSED_PROCEDURAL,
  OVERTAKEN,
  REAPPLY;

  public boolean isOpen() {
    return this == AWAITING_DATA || this == AWAITING_FORM || this == AWAITING_WORKER;
  }

  static RenewalStatus renewed(boolean byForm) {
    return byForm ? RENEWED_BY_FORM : RENEWED_EX_PARTE;
  }
}
