package org.casewell.eligibility.programs.premium;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.casewell.eligibility.core.coverage.Holding;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "One month's premium.")
public record PremiumMonth(
    @Schema(description = "The month of coverage.") YearMonth month,
    @Schema(description = "The premium.", examples = "20.00") BigDecimal premium,
    @Schema(description = "The day it is due.") LocalDate dueOn,
    @Schema(description = "What a declaration of hardship has taken off.", examples = "0.00")
        BigDecimal waived,
    @Schema(
            description =
                "False while the month has no coverage in the program, and so costs nothing.")
        boolean covered,
    @Schema(
            description =
                "The days that the member has chosen to go without; empty unless the month is blocked.")
        List<Holding> blocked) {

  BigDecimal charged() {
    return (covered && blocked.isEmpty() ? premium.subtract(waived).max(ZERO) : ZERO).setScale(2);
  }

  PremiumMonth costing(BigDecimal amount) {
    return new PremiumMonth(month, amount, dueOn, waived, covered, blocked);
  }

  PremiumMonth waiving(BigDecimal more) {
    return new PremiumMonth(month, premium, dueOn, waived.add(more), covered, blocked);
  }

  PremiumMonth with(boolean hasCoverage, List<Holding> daysBlocked) {
    return new PremiumMonth(month, premium, dueOn, waived, hasCoverage, daysBlocked);
  }

  PremiumMonth due(LocalDate day) {
    return new PremiumMonth(month, premium, day, waived, covered, blocked);
  }
}
