package org.casewell.rules;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** How a person's determination ended. */
@Schema(
    description =
        "How a person's determination ended. EMERGENCY_ONLY and INPATIENT_ONLY are limited Medicaid, for someone kept from full coverage only by immigration status or by being held in a public institution.")
public enum Outcome {
  ELIGIBLE,
  EMERGENCY_ONLY,
  INPATIENT_ONLY,
  NEEDS_INFORMATION,
  INELIGIBLE
}
