package org.casewell.eligibility.renewals.engagement;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.UUID;
import org.casewell.rules.facts.Engagement;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
    description = "One check of one person's community engagement, as a stored decision made it.")
public record EngagementCheck(
    @Schema(description = "The decision, which has the facts and the whole trace.") UUID decisionId,
    @Schema(description = "The person's ref.", examples = "ana") String person,
    @Schema(description = "The day of the check.") LocalDate checkedOn,
    @Schema(description = "Why it was made.") EngagementOccasion occasion,
    @Schema(description = "How it came out.") EngagementResult result,
    @Schema(
            description = "How many months had to pass; null for an excluded person.",
            nullable = true)
        @Nullable Integer monthsNeeded,
    @Schema(
            description = "The first month that could count; null for an excluded person.",
            nullable = true)
        @Nullable YearMonth firstMonth,
    @Schema(description = "The last one.", nullable = true) @Nullable YearMonth lastMonth,
    @Schema(
            description = "The exclusion. It is given even when the hours are met too.",
            nullable = true)
        Engagement.@Nullable Exclusion exclusion,
    @Schema(description = "What shows the exclusion.") List<EngagementSource> exclusionSources,
    @Schema(
            description =
                "The months assessed, oldest first. The check stops once enough have passed.")
        List<AssessedMonth> months) {

  @Schema(
      description =
          "Why engagement was checked. RENEWAL is from data, and RENEWAL_FORM from a returned form. LATE_ANSWER came after coverage had ended, and counts as an application. More values may be added.")
  public enum EngagementOccasion {
    APPLICATION,
    RENEWAL,
    RENEWAL_FORM,
    BETWEEN_RENEWALS,
    LATE_ANSWER
  }

  @Schema(
      description =
          "How a check came out. UNCONFIRMED: the person is asked, and still has time. NOT_ENFORCED: they fell short where that has no effect. More values may be added.")
  public enum EngagementResult {
    EXCLUDED,
    MET,
    UNCONFIRMED,
    NOT_MET,
    NOT_ENFORCED
  }

  @Schema(description = "What passes a month. More values may be added.")
  public enum MonthBasis {
    EXCUSE,
    STUDY,
    SEASONAL_INCOME,
    INCOME,
    HOURS
  }

  @Schema(description = "One month of a check.")
  public record AssessedMonth(
      @Schema(description = "The month.") YearMonth month,
      @Schema(description = "What passed it; null when nothing did.", nullable = true)
          @Nullable MonthBasis satisfiedBy,
      @Schema(
              description = "The excuse, or the exclusion that held in that month.",
              examples = "UNDER_19",
              nullable = true)
          @Nullable String excuse,
      @Schema(
              description =
                  "The household's income, or its seasonal average, if that was looked at.",
              nullable = true)
          @Nullable BigDecimal income,
      @Schema(description = "The hours, if they were looked at.", nullable = true)
          @Nullable BigDecimal hours,
      @Schema(description = "What shows that it passed. Empty when it did not.")
          List<EngagementSource> sources) {}
}
