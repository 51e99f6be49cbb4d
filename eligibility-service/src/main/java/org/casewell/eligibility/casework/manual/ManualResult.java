package org.casewell.eligibility.casework.manual;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import org.casewell.eligibility.core.people.Ssn;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.trace.Category;
import org.casewell.rules.trace.Finding;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "One person's result, as a worker has worked it out.")
public record ManualResult(
    @NotNull @Schema(description = "The member's ref.", examples = "ana") String ref,
    @Schema(description = "The program; omit it for someone who is not eligible.", nullable = true)
        @Nullable CoverageProgram program,
    @Schema(description = "The category; required with a program.", nullable = true)
        @Nullable Category category,
    @Schema(description = "The first covered day; required with a program.", nullable = true)
        @Nullable LocalDate start,
    @Schema(
            description =
                "The last covered day, for days that are past. Coverage that goes on ends only by a closure.",
            nullable = true)
        @Nullable LocalDate end,
    @NotBlank
        @Size(max = 2000)
        @Schema(
            description =
                "The reason, with the person's own numbers. It is printed as written, so write it in the household's language.")
        String explanation,
    @NotBlank @Size(max = 200) @Schema(description = "The regulation.", examples = "42 CFR 435.831")
        String citation) {

  ApplyRulings.Ruling ruling() {
    return new ApplyRulings.Ruling(
        ref,
        program == null
            ? null
            : new CoveredDays(program, requireNonNull(category), requireNonNull(start), end),
        requireNonNullElse(start, LocalDate.MIN),
        List.of(Finding.DECIDED_BY_HAND.with(explanation).citing(citation)));
  }

  ManualResult masked() {
    return new ManualResult(
        ref, program, category, start, end, Ssn.maskIn(explanation), Ssn.maskIn(citation));
  }
}
