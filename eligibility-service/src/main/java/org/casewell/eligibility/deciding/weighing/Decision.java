package org.casewell.eligibility.deciding.weighing;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.rules.PersonResult;
import org.casewell.rules.enrollment.Award;
import org.casewell.rules.enrollment.Enrollment;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.EarlierFacts;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "A stored decision on a case. It is never edited.")
public record Decision(
    @Schema(description = "The decision's id.") UUID id,
    @Schema(description = "The case.") CaseId caseId,
    @Schema(description = "The business date it was made on.") LocalDate decidedOn,
    @Schema(description = "The user who asked for it.", examples = "mgarcia") String decidedBy,
    @Schema(description = "A hash of the policy tables that were used.") String policyVersion,
    @Schema(description = "Each applicant's result on the day of the facts, as in a determination.")
        List<PersonResult> people,
    @Schema(description = "The days that each applicant qualifies for, in the same order.")
        List<Award> awards,
    @Schema(description = "The facts that were decided on, and their day.") Application facts,
    @Schema(description = "Whether earlier months were decided too.") boolean retroactive,
    @Schema(description = "The facts of those months, where they were other.")
        List<EarlierFacts> earlierFacts) {

  public Enrollment enrollment() {
    return new Enrollment(people, awards);
  }
}
