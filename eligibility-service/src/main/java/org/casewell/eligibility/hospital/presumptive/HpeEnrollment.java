package org.casewell.eligibility.hospital.presumptive;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "Whether a request gave a person a period.")
public enum HpeEnrollment {
  ENROLLED("Enrolled."),
  ALREADY_COVERED(
      "Not enrolled again: this person already has Medicaid or CHIP on the day of approval."),
  ALREADY_PRESUMED(
      "Not enrolled again: this person already has a presumptive period for these days."),
  LIMIT_REACHED(
      "Not enrolled: this person had a presumptive period too recently. A full application can still be made."),
  DECEASED(
      "Not enrolled: the agency has a record of this person's death before that day. Call the agency if that is wrong.");

  private final String explanation;

  HpeEnrollment(String explanation) {
    this.explanation = explanation;
  }

  String explanation() {
    return explanation;
  }
}
