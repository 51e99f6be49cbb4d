package org.casewell.rules.facts;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Other assistance, received or authorized. */
@Schema(
    description =
        "Other assistance, received or authorized. C: Temporary Assistance cash, also when suspended or recouped to zero. I: SSI. R: General Relief. S: Supplemental Payment. F: Supplemental Aid to the Blind. E: a supportive service, for someone with no other code. Medicaid has no code.")
public enum AssistanceCode {
  C,
  I,
  R,
  S,
  F,
  E
}
