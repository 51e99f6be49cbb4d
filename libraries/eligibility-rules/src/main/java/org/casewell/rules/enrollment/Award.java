package org.casewell.rules.enrollment;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.casewell.rules.PersonResult;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The days that a decision gives one applicant. */
@Schema(description = "The days that a decision gives one applicant.")
public record Award(
    @Schema(description = "The person's ref on the case.", examples = "cleo") String ref,
    @Schema(
            description =
                "The days awarded, by start, with help for Medicare's costs last. Empty when there are none.")
        List<CoveredDays> coverage,
    @Schema(
            description =
                "The last day of the certification period; null without ongoing coverage.",
            nullable = true)
        @Nullable LocalDate renewalDue,
    @Schema(description = "The months before the application that were asked for, latest first.")
        List<EarlierMonth> earlierMonths) {

  /** A retroactive month, decided on its own facts. */
  @Schema(
      description =
          "A retroactive month, decided on its own facts. Medicaid, SLMB and QI reach back. CHIP and QMB do not.")
  public record EarlierMonth(
      @Schema(description = "The month.") YearMonth month,
      @Schema(description = "Whether it is covered, by Medicaid or by SLMB or QI alone.")
          boolean covered,
      @Schema(description = "The determination for that month.") PersonResult result) {}
}
