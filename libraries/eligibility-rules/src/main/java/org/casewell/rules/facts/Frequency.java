package org.casewell.rules.facts;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** How often an amount is received or paid. */
@Schema(description = "How often an amount is received or paid. ONCE counts in its own month only.")
public enum Frequency {
  WEEKLY,
  BIWEEKLY,
  SEMIMONTHLY,
  MONTHLY,
  QUARTERLY,
  YEARLY,
  ONCE
}
