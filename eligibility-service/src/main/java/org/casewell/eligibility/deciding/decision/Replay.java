package org.casewell.eligibility.deciding.decision;

import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.deciding.weighing.Decision;
import org.casewell.eligibility.deciding.weighing.IncomeCheck;
import org.casewell.rules.Engine;
import org.casewell.rules.PersonResult;
import org.casewell.rules.enrollment.Award;
import org.casewell.rules.enrollment.Enrollment;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(
    description =
        "A stored decision, made again from its own facts and its own version of the tables.")
public record Replay(
    @Schema(description = "The decision.") UUID decisionId,
    @Schema(description = "The version of the tables, which is the decision's.")
        String policyVersion,
    @Schema(
            description =
                "Whether every result, reason, step and date is the same as the stored one.")
        boolean matches,
    @Schema(description = "The results of the replay.") List<PersonResult> people,
    @Schema(description = "The days that the replay gives.") List<Award> awards) {

  static Replay of(Decision decision, Engine engine) {
    Enrollment again =
        IncomeCheck.repeat(
            decision.enrollment(),
            Enrollment.decide(
                engine,
                decision.facts(),
                decision.retroactive(),
                decision.earlierFacts(),
                decision.decidedOn()));
    return new Replay(
        decision.id(),
        engine.book().version(),
        again.equals(decision.enrollment()),
        again.people(),
        again.awards());
  }
}
