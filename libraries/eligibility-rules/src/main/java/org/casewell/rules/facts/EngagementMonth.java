package org.casewell.rules.facts;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import java.time.YearMonth;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a person did in one month. */
@Schema(description = "What a person did in one month.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record EngagementMonth(
    @NotNull @Schema(description = "The month.") YearMonth month,
    @PositiveOrZero
        @Digits(integer = 3, fraction = 2)
        @Schema(description = "Hours of work: paid, in kind or unpaid.", examples = "60")
        @Nullable BigDecimal workHours,
    @PositiveOrZero
        @Digits(integer = 3, fraction = 2)
        @Schema(description = "Hours of community service.")
        @Nullable BigDecimal serviceHours,
    @PositiveOrZero
        @Digits(integer = 3, fraction = 2)
        @Schema(description = "Hours in a work program.")
        @Nullable BigDecimal programHours,
    @PositiveOrZero
        @Digits(integer = 3, fraction = 2)
        @Schema(description = "Hours of study that carries no credits.")
        @Nullable BigDecimal studyHours,
    @PositiveOrZero
        @Digits(integer = 2, fraction = 2)
        @Schema(description = "Credit hours of study under half time.")
        @Nullable BigDecimal creditHours,
    @Schema(description = "Was a student at least half time.") boolean halfTimeStudent,
    @PositiveOrZero
        @Digits(integer = 10, fraction = 2)
        @Schema(description = "The household's MAGI, where the incomes do not tell it.")
        @Nullable BigDecimal householdIncome,
    @Schema(description = "What excuses the month.") @Nullable Excuse excuse) {
  /** What excuses a month, for any part of which it held. */
  @Schema(
      description =
          "What excuses a month, for any part of which it held. EXCLUDED is any exclusion. The last two are hardships that the person has asked for, which count where the state offers them.")
  public enum Excuse {
    EXCLUDED,
    MEDICARE,
    MANDATORY_GROUP,
    INPATIENT_CARE,
    MEDICAL_TRAVEL
  }

  public static EngagementMonth excused(YearMonth month, Excuse excuse) {
    return new EngagementMonth(month, null, null, null, null, null, false, null, excuse);
  }

  public static EngagementMonth withIncome(YearMonth month, BigDecimal householdIncome) {
    return new EngagementMonth(month, null, null, null, null, null, false, householdIncome, null);
  }
}
