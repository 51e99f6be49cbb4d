package org.casewell.eligibility.core.cases;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "Why an application was not decided in time.")
public enum DelayReason {
  APPLICANT,
  MEDICAL_EVIDENCE,
  THIRD_PARTY,
  AGENCY,
  EMERGENCY
}
