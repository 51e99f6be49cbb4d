package org.casewell.eligibility.renewals.preview;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(
    description =
        "What would happen to a person. NEEDS_INFORMATION: coverage would turn on a fact that the case lacks. CANNOT_DECIDE: the tables or the case's facts do not allow a result.")
public enum Effect {
  GAINS,
  LOSES,
  MOVES,
  NEEDS_INFORMATION,
  CANNOT_DECIDE
}
