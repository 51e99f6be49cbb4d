package org.casewell.eligibility.programs.stays;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.casewell.eligibility.deciding.spenddown.Provider;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
    description =
        "A request to pay for a short long-term-care stay: Maryland's DES 501, with its DHMH 257.")
public record StayForms(
    @NotNull @Schema(description = "The member's ref.", examples = "ana") String person,
    @NotNull @Valid @Schema(description = "The facility.") Provider facility,
    @NotBlank @Size(max = 20) @Schema(description = "The facility's provider number.")
        String providerId,
    @NotNull @Schema(description = "The first day to be paid.") LocalDate start,
    @NotNull @Schema(description = "The day of discharge.") LocalDate dischargedOn,
    @NotBlank @Size(max = 100) @Schema(description = "The worker who signed the request.")
        String signedBy,
    @NotNull @Schema(description = "The day it was signed.") LocalDate signedOn,
    @PositiveOrZero
        @Digits(integer = 8, fraction = 2)
        @Schema(
            description =
                "What was left of the spend-down on the day it was met; required for someone covered through one.",
            nullable = true)
        @Nullable BigDecimal excessAmount,
    @NotNull
        @Schema(
            description = "Whether the member was in a managed-care plan on the day of admission.")
        Boolean managedCare,
    @Schema(description = "Asks for Medicare's co-payment only.") boolean medicareCopay,
    @NotNull @Valid @Schema(description = "The facility's own form.") FacilityForm facilityForm) {

  @Schema(description = "The facility's form, DHMH 257.")
  public record FacilityForm(
      @NotNull @Schema(description = "Whether it is marked as community Medical Assistance.")
          Boolean communityMedicaid,
      @NotNull @Schema(description = "The day of admission.") LocalDate admittedOn,
      @NotNull @Schema(description = "The first day to be paid.") LocalDate beginPayOn,
      @NotNull @Schema(description = "The day of discharge.") LocalDate dischargedOn,
      @Schema(
              description =
                  "Whether the level of care has been authorized. A co-payment needs no authorization.")
          boolean levelOfCareAuthorized) {}
}
