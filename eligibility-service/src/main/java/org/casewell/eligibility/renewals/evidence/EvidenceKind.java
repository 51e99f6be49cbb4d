package org.casewell.eligibility.renewals.evidence;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(
    description =
        "What a source has reported. INCOME and SOCIAL_SECURITY need monthlyAmount, ASSETS amount, CITIZENSHIP confirmed, ADDRESS address, the two of death dateOfDeath, and ENGAGEMENT one of hours, halfTimeStudent and exclusion.")
public enum EvidenceKind {
  INCOME,
  SOCIAL_SECURITY,
  ASSETS,
  CITIZENSHIP,
  ADDRESS,
  DEATH,
  DEATH_MASTER_FILE,
  ENGAGEMENT;

  boolean isIncome() {
    return this == INCOME || this == SOCIAL_SECURITY;
  }

  boolean isDeath() {
    return this == DEATH || this == DEATH_MASTER_FILE;
  }
}
