package org.casewell.rules.nonmagi;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Income over the medically needy limit, and the spend-down that it makes. */
@Schema(
    description =
        "Income over the medically needy limit, and the spend-down that it makes. Bills of that amount in the period bring Medicaid.")
public record Excess(
    @Schema(description = "The excess each month.", examples = "82.00") BigDecimal monthly,
    @Schema(description = "The first day of the budget period.") LocalDate start,
    @Schema(description = "Its last day.") LocalDate end,
    @Schema(description = "The excess over the whole period.", examples = "492.00")
        BigDecimal amount,
    @Schema(description = "Refs of the people whose bills count.") List<String> billsOf) {}
