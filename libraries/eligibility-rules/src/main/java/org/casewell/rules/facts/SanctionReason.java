package org.casewell.rules.facts;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What a person has refused to cooperate with. */
@Schema(description = "What a person has refused to cooperate with.")
public enum SanctionReason {
  THIRD_PARTY_LIABILITY,
  MEDICAL_SUPPORT,
  INVESTIGATION,
  QUALITY_CONTROL
}
