package org.casewell.eligibility.programs.stateprogram;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import org.casewell.rules.facts.Application;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What a worker adds to the case's facts, having found that Medicaid does not cover these people.
 */
@Schema(
    description =
        "What a worker adds to the case's facts, having found that Medicaid does not cover these people. An empty object decides everyone who has applied or is in the program.")
public record StateProgramRequest(
    @PositiveOrZero
        @Digits(integer = 7, fraction = 2)
        @Schema(
            description =
                "What the household pays a month in premiums for its children's CHIP, such as hawk-i.",
            examples = "20")
        @Nullable BigDecimal childPremiums,
    @Size(min = 1, max = Application.MAX_PEOPLE) @Schema(description = "The people to decide.")
        @Nullable List<@Valid Candidate> people) {
  @Schema(description = "One person to decide.")
  public record Candidate(
      @NotNull @Schema(description = "The member's ref.", examples = "ana") String ref,
      @PositiveOrZero
          @Digits(integer = 7, fraction = 2)
          @Schema(description = "Unpaid medical bills, which count for a pregnant person only.")
          @Nullable BigDecimal unpaidBills,
      @PositiveOrZero
          @Digits(integer = 3, fraction = 2)
          @Schema(
              description = "An applicant's monthly premium, in place of the policy's table.",
              examples = "20")
          @Nullable BigDecimal premium) {}
}
