package org.casewell.rules.facts;

import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Months of Medicaid with no financial test, after another ground has been lost. */
@Schema(
    description = "Months of Medicaid with no financial test, after another ground has been lost.")
public record Extension(
    @NotNull @Schema(description = "What was lost, and how.") ExtensionKind kind,
    @NotNull @Schema(description = "Its last day.") LocalDate through) {
  /**
   * TRANSITIONAL follows a parent's higher earnings, AFTER_SUPPORT higher spousal support, and
   * AFTER_SSI the end of SSI.
   */
  @Schema(
      description =
          "TRANSITIONAL follows a parent's higher earnings, AFTER_SUPPORT higher spousal support, and AFTER_SSI the end of SSI.")
  public enum ExtensionKind {
    TRANSITIONAL,
    AFTER_SUPPORT,
    AFTER_SSI
  }
}
