package org.casewell.eligibility.deciding.cards;

import java.time.LocalDate;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecord;
import org.casewell.platform.stored.Stored;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "A member's card. Only the latest one is good.")
@Stored("card")
public record Card(
    @Schema(description = "The card's id.") UUID id,
    @Schema(description = "The case.") CaseId caseId,
    @Schema(description = "The member's ref.", examples = "ana") String person,
    @Schema(description = "The number on it.", examples = "S100000017") String stateId,
    @Schema(description = "Why it was issued.") CardReason reason,
    @Schema(description = "The day it was issued.") LocalDate issuedOn)
    implements CaseRecord {

  @Schema(description = "Why a card is issued. A FIRST card comes with the approval letter.")
  public enum CardReason {
    FIRST,
    LOST,
    STOLEN,
    DAMAGED,
    NOT_RECEIVED,
    CORRECTED
  }
}
