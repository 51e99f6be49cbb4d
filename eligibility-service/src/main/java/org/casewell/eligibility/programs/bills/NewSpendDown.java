package org.casewell.eligibility.programs.bills;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.casewell.rules.facts.Application;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A worker's own computation of a spend-down. It needs no earlier decision.")
public record NewSpendDown(
    @NotNull
        @Size(min = 1, max = Application.MAX_PEOPLE)
        @Schema(description = "Refs of those whom it covers, whose bills count together.")
        List<String> people,
    @NotNull @Schema(description = "The period's first day.", examples = "1985-10-01")
        LocalDate start,
    @NotNull @Schema(description = "Its last day; within six months.", examples = "1985-12-31")
        LocalDate end,
    @NotNull
        @PositiveOrZero
        @Digits(integer = 8, fraction = 2)
        @Schema(description = "The amount.", examples = "300")
        BigDecimal amount,
    @Size(max = Application.MAX_PEOPLE)
        @Schema(description = "Refs of relatives who are not covered, and whose bills count too.")
        @Nullable List<String> billsOf) {}
