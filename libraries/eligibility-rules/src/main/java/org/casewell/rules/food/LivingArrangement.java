package org.casewell.rules.food;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Where a food household lives. */
@Schema(
    description =
        "Where a food household lives. DA: a drug and alcohol treatment facility. GH: a group home. HL: homeless. HS: a homeless shelter. RA: a residential address. SW: a shelter for battered women and children. MI: migrant farm workers. SF: seasonal farm workers.")
public enum LivingArrangement {
  DA,
  GH,
  HL,
  HS,
  RA,
  SW,
  MI,
  SF;

  boolean isHomeless() {
    return this == HL || this == HS;
  }

  /** Whether such a household has a transient code. */
  public boolean isTransient() {
    return isHomeless() || this == MI || this == SF;
  }
}
