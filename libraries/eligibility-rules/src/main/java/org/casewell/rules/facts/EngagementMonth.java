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
    return builder(month).excuse(excuse).build();
  }

  public static EngagementMonth withIncome(YearMonth month, BigDecimal householdIncome) {
    return builder(month).householdIncome(householdIncome).build();
  }

  /** Starts from what is required. All else is as if a request had omitted it. */
  public static Builder builder(YearMonth month) {
    return new EngagementMonth(month, null, null, null, null, null, false, null, null).toBuilder();
  }

  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Sets fields by name, so that callers need no change when the record gains one. */
  public static final class Builder {
    private YearMonth month;
    private @Nullable BigDecimal workHours;
    private @Nullable BigDecimal serviceHours;
    private @Nullable BigDecimal programHours;
    private @Nullable BigDecimal studyHours;
    private @Nullable BigDecimal creditHours;
    private boolean halfTimeStudent;
    private @Nullable BigDecimal householdIncome;
    private @Nullable Excuse excuse;

    private Builder(EngagementMonth original) {
      month = original.month();
      workHours = original.workHours();
      serviceHours = original.serviceHours();
      programHours = original.programHours();
      studyHours = original.studyHours();
      creditHours = original.creditHours();
      halfTimeStudent = original.halfTimeStudent();
      householdIncome = original.householdIncome();
      excuse = original.excuse();
    }

    public Builder month(YearMonth month) {
      this.month = month;
      return this;
    }

    public Builder workHours(@Nullable BigDecimal workHours) {
      this.workHours = workHours;
      return this;
    }

    public Builder serviceHours(@Nullable BigDecimal serviceHours) {
      this.serviceHours = serviceHours;
      return this;
    }

    public Builder programHours(@Nullable BigDecimal programHours) {
      this.programHours = programHours;
      return this;
    }

    public Builder studyHours(@Nullable BigDecimal studyHours) {
      this.studyHours = studyHours;
      return this;
    }

    public Builder creditHours(@Nullable BigDecimal creditHours) {
      this.creditHours = creditHours;
      return this;
    }

    public Builder halfTimeStudent(boolean halfTimeStudent) {
      this.halfTimeStudent = halfTimeStudent;
      return this;
    }

    public Builder householdIncome(@Nullable BigDecimal householdIncome) {
      this.householdIncome = householdIncome;
      return this;
    }

    public Builder excuse(@Nullable Excuse excuse) {
      this.excuse = excuse;
      return this;
    }

    public EngagementMonth build() {
      return new EngagementMonth(
          month,
          workHours,
          serviceHours,
          programHours,
          studyHours,
          creditHours,
          halfTimeStudent,
          householdIncome,
          excuse);
    }
  }
}
