package org.casewell.eligibility.core.people;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "Why a person has no Social Security number.")
public enum WithoutSsn {
  APPLIED_FOR,
  NOT_APPLIED_FOR,
  RELIGIOUS_OBJECTION
}
