package org.casewell.rules.facts;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Kinds of income, each with its place in 26 USC 36B(d)(2)(B) and 42 CFR 435.603(e). */
@Schema(
    description =
        "A kind of income. SSI and every kind after it do not count. ALIMONY is under an agreement made before 2019. SCHOLARSHIP is the part used for education. TRIBAL is the income listed in 42 CFR 435.603(e)(3).")
public enum IncomeType {
  WAGES(Treatment.EARNED),
  FOREIGN_EARNED(Treatment.EARNED),
  SELF_EMPLOYMENT(Treatment.BUSINESS),
  FARMING(Treatment.BUSINESS),
  SOCIAL_SECURITY(Treatment.SOCIAL_SECURITY),
  UNEMPLOYMENT(Treatment.UNEARNED),
  PENSION(Treatment.UNEARNED),
  INTEREST(Treatment.UNEARNED),
  DIVIDENDS(Treatment.UNEARNED),
  CAPITAL_GAINS(Treatment.UNEARNED),
  RENTAL(Treatment.UNEARNED),
  ALIMONY(Treatment.UNEARNED),
  GAMBLING(Treatment.UNEARNED),
  OTHER_TAXABLE(Treatment.UNEARNED),
  TAX_EXEMPT_INTEREST(Treatment.UNTAXED),
  SSI(Treatment.NOT_COUNTED),
  CHILD_SUPPORT(Treatment.NOT_COUNTED),
  ALIMONY_AFTER_2018(Treatment.NOT_COUNTED),
  VETERANS_BENEFITS(Treatment.NOT_COUNTED),
  WORKERS_COMPENSATION(Treatment.NOT_COUNTED),
  TANF(Treatment.NOT_COUNTED),
  FOSTER_CARE_PAYMENT(Treatment.NOT_COUNTED),
  GIFT(Treatment.NOT_COUNTED),
  SCHOLARSHIP(Treatment.NOT_COUNTED),
  TRIBAL(Treatment.NOT_COUNTED);

  /** How tax law sees an income. All but the last are part of MAGI. */
  public enum Treatment {
    EARNED,
    BUSINESS,
    UNEARNED,
    SOCIAL_SECURITY,
    UNTAXED,
    NOT_COUNTED
  }

  private final Treatment treatment;

  IncomeType(Treatment treatment) {
    this.treatment = treatment;
  }

  public Treatment treatment() {
    return treatment;
  }

  public boolean isMagi() {
    return treatment != Treatment.NOT_COUNTED;
  }

  public boolean isEarned() {
    return treatment == Treatment.EARNED || treatment == Treatment.BUSINESS;
  }

  public boolean canBeALoss() {
    return treatment == Treatment.BUSINESS || this == RENTAL || this == CAPITAL_GAINS;
  }
}
