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
        @Nullable LocalDate through,
    @Schema(description = "Why a new recipient was not enrolled.", nullable = true)
        @Nullable String reason) {

  @Schema(
      description =
          "What is done about a change of SSI. Those from FEEDS_DISAGREE on change no coverage; all of them but NO_CHANGE and NOT_FOUND leave a task. More values may be added.")
  public enum SsiAction {
    EXTENDED,
    ADULT_CHILD_CONTINUES,
    REDETERMINATION_STARTED,
    DEATH_RECORDED,
    CLOSURE_PROPOSED,
    SSN_CORRECTED,
    ENROLLED,
    QMB_DEEMED,
    FEEDS_DISAGREE,
    AWAITS_CONFIRMATION,
    SSN_MISMATCH,
    IDENTITY_UNSURE,
    LEFT_TO_WORKER,
    APPLICATION_NEEDED,
    DECISION_NEEDED,
    NO_CHANGE,
    NOT_FOUND
  }

  static SsiResult of(SsiAction action, Member member, @Nullable LocalDate through) {
    return new SsiResult(action, member.id(), member.caseId(), null, through, null);
  }

  static SsiResult notEnrolled(SsiAction action, Member member, String reason) {
    return new SsiResult(action, member.id(), member.caseId(), null, null, reason);
  }

  static SsiResult notFound() {
    return new SsiResult(SsiAction.NOT_FOUND, null, null, null, null, null);
  }
}
