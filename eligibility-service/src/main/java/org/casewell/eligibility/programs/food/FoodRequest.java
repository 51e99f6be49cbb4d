package org.casewell.eligibility.programs.food;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import java.time.YearMonth;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "An application for food assistance, or new details for a certification.")
public record FoodRequest(
    @Schema(description = "The day the agency received an application; today when omitted.")
        @Nullable LocalDate appliedOn,
    @Min(1)
        @Max(24)
        @Schema(
            description =
                "The months to certify an application for; the policy's when omitted. More than 12 needs every adult to be elderly or disabled.")
        @Nullable Integer months,
    @NotNull @Valid @Schema(description = "The details, whole.") FoodDetails details,
    @Schema(
            description =
                "The indicator as you have it. It is derived, and one that differs is refused.")
        @Nullable Boolean categoricallyEligible,
    @Valid
        @Schema(
            description =
                "The payroll fields as you have them. They are derived, and any that differs is refused.")
        @Nullable Payroll payroll) {

  void checkPayroll(Payroll derived, YearMonth lastMonth) {
    if (payroll != null) {
      payroll.requireSameAs(derived, lastMonth);
    }
  }
}
