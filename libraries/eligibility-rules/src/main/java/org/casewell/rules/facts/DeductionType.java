package org.casewell.rules.facts;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Amounts that come off before adjusted gross income. */
@Schema(
    description =
        "A kind of deduction. PRE_TAX_CONTRIBUTION is taken from pay for retirement, health or child care. ALIMONY_PAID is under an agreement made before 2019.")
public enum DeductionType {
  PRE_TAX_CONTRIBUTION,
  STUDENT_LOAN_INTEREST,
  IRA_CONTRIBUTION,
  HSA_CONTRIBUTION,
  SELF_EMPLOYMENT_TAX,
  SELF_EMPLOYED_HEALTH_INSURANCE,
  ALIMONY_PAID,
  OTHER_ADJUSTMENT
}
