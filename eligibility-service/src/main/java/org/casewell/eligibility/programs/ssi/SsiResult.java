package org.casewell.eligibility.programs.ssi;

import java.time.LocalDate;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.cases.Member;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "What was done about a change of SSI.")
public record SsiResult(
    @Schema(description = "What was done.") SsiAction action,
    @Schema(description = "The person; null when nobody was found.", nullable = true)
        @Nullable PersonId personId,
    @Schema(description = "The case acted on.", nullable = true) @Nullable CaseId caseId,
    @Schema(
            description = "The state's coverage group from now on, where it has codes.",
            examples = "S98",
            nullable = true)
        @Nullable String coverageGroup,
    @Schema(
            description = "The last day of an extension, or of coverage that is ending.",
            nullable = true)
        @Nullable LocalDate through) {

  @Schema(
      description =
          "What is done about a change of SSI. The last five change no coverage; all but NO_CHANGE and NOT_FOUND raise a task.")
  public enum SsiAction {
    EXTENDED,
    ADULT_CHILD_CONTINUES,
    REDETERMINATION_STARTED,
    DEATH_RECORDED,
    CLOSURE_PROPOSED,
    SSN_CORRECTED,
    FEEDS_DISAGREE,
    AWAITS_CONFIRMATION,
    SSN_MISMATCH,
    NO_CHANGE,
    NOT_FOUND
  }

  static SsiResult of(SsiAction action, Member member, @Nullable LocalDate through) {
    return new SsiResult(action, member.id(), member.caseId(), null, through);
  }
}
