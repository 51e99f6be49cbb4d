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
}
