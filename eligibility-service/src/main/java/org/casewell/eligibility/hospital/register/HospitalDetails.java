package org.casewell.eligibility.hospital.register;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import org.casewell.platform.stored.Stored;
import org.casewell.policy.Policy;
import org.casewell.policy.State;
import org.casewell.rules.tables.PresumptiveSettings;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A hospital that may grant presumptive eligibility.")
@Stored("hospital-details")
public record HospitalDetails(
    @NotBlank
        @Size(max = 200)
        @Schema(description = "Its name.", examples = "Anchor Point Regional")
        String name,
    @NotNull @Schema(description = "The state that has qualified it.") State state,
    @NotBlank
        @Size(max = 60)
        @Schema(
            description = "Its region. Where the state's policy lists regions, one of those.",
            examples = "CENTRAL")
        String region,
    @NotNull
        @Pattern(regexp = "\\d{2}", message = "must be two digits")
        @Schema(description = "The caseload that its cases are filed under.", examples = "01")
        String caseload,
    @NotNull @Schema(description = "The first day on which it may approve.")
        LocalDate qualifiedFrom,
    @Schema(description = "The last such day; open when omitted.", nullable = true)
        @Nullable LocalDate qualifiedThrough,
    @Pattern(regexp = "\\d{3}", message = "must be three digits")
        @Schema(
            description =
                "The field office that keeps its cases' files; the presumptive office when omitted.",
            examples = "083",
            nullable = true)
        @Nullable String fileLocation) {

  public boolean isQualifiedOn(LocalDate day) {
    return !day.isBefore(qualifiedFrom)
        && (qualifiedThrough == null || !day.isAfter(qualifiedThrough));
  }

  /** The region's unit, if the state has units. Mat-Su and MAT_SU are the same region. */
  public Optional<String> unit(Policy policy) {
    return Optional.ofNullable(
        policy
            .get(PresumptiveSettings.UNITS)
            .get(region.strip().toUpperCase(Locale.ROOT).replaceAll("[ -]", "_")));
  }
}
