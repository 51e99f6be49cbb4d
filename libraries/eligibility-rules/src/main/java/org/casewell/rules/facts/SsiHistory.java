package org.casewell.rules.facts;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import java.time.YearMonth;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Whether a person has had SSI, and how it ended. */
@Schema(
    description =
        "Whether a person has had SSI, and how it ended. Send received false for someone who never had it.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SsiHistory(
    @NotNull @Schema(description = "Whether this person has ever had SSI.") Boolean received,
    @Schema(description = "The last month of SSI; required when it was received.")
        @Nullable YearMonth lastMonth,
    @Schema(description = "The Social Security benefit whose start or rise ended it, if one did.")
        @Nullable EndingBenefit endedBy,
    @PositiveOrZero
        @Digits(integer = 6, fraction = 2)
        @Schema(
            description =
                "That benefit each month before it rose; omit it when the benefit was new.",
            examples = "500")
        @Nullable BigDecimal benefitBefore,
    @Schema(description = "Had Social Security and SSI for the same month.")
        @Nullable Boolean withSocialSecurity,
    @Schema(description = "Was blind or disabled before turning 22.")
        @Nullable Boolean disabledBefore22) {

  /** A Social Security benefit on another person's record. */
  @Schema(description = "A Social Security benefit on another person's record.")
  public enum EndingBenefit {
    CHILDS_BENEFIT,
    WIDOWS_BENEFIT,
    OTHER
  }

  /** Starts from what is required. All else is as if a request had omitted it. */
  public static Builder builder(Boolean received) {
    return new SsiHistory(received, null, null, null, null, null).toBuilder();
  }

  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Sets fields by name, so that callers need no change when the record gains one. */
  public static final class Builder {
    private Boolean received;
    private @Nullable YearMonth lastMonth;
    private @Nullable EndingBenefit endedBy;
    private @Nullable BigDecimal benefitBefore;
    private @Nullable Boolean withSocialSecurity;
    private @Nullable Boolean disabledBefore22;

    private Builder(SsiHistory original) {
      received = original.received();
      lastMonth = original.lastMonth();
      endedBy = original.endedBy();
      benefitBefore = original.benefitBefore();
      withSocialSecurity = original.withSocialSecurity();
      disabledBefore22 = original.disabledBefore22();
    }

    public Builder received(Boolean received) {
      this.received = received;
      return this;
    }

    public Builder lastMonth(@Nullable YearMonth lastMonth) {
      this.lastMonth = lastMonth;
      return this;
    }

    public Builder endedBy(@Nullable EndingBenefit endedBy) {
      this.endedBy = endedBy;
      return this;
    }

    public Builder benefitBefore(@Nullable BigDecimal benefitBefore) {
      this.benefitBefore = benefitBefore;
      return this;
    }

    public Builder withSocialSecurity(@Nullable Boolean withSocialSecurity) {
      this.withSocialSecurity = withSocialSecurity;
      return this;
    }

    public Builder disabledBefore22(@Nullable Boolean disabledBefore22) {
      this.disabledBefore22 = disabledBefore22;
      return this;
    }

    public SsiHistory build() {
      return new SsiHistory(
          received, lastMonth, endedBy, benefitBefore, withSocialSecurity, disabledBefore22);
    }
  }
}
