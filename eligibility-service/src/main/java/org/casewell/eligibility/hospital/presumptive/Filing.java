package org.casewell.eligibility.hospital.presumptive;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.Objects;
import java.util.stream.Stream;
import org.casewell.eligibility.hospital.register.HospitalDetails;
import org.casewell.platform.stored.Stored;
import org.casewell.policy.Policy;
import org.casewell.rules.tables.PresumptiveSettings;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The office, unit and caseload under which a hospital's presumptive case is filed. */
@Schema(
    description =
        "Where a presumptive case is filed. It never changes, also after the case has ended.")
@Stored("hpe-filing")
public record Filing(
    @Schema(description = "The presumptive office.", examples = "015") String office,
    @Schema(
            description = "The unit of the hospital's region, where the state has units.",
            examples = "1",
            nullable = true)
        @Nullable String unit,
    @Schema(description = "The hospital's caseload.", examples = "01") String caseload,
    @Schema(description = "The field office that keeps the file.", examples = "083")
        String fileLocation) {

  static Filing of(HospitalDetails hospital, @Nullable String fileLocation, Policy policy) {
    String office = policy.get(PresumptiveSettings.OFFICE);
    return new Filing(
        office,
        hospital.unit(policy).orElse(null),
        hospital.caseload(),
        requireNonNullElse(fileLocation, requireNonNullElse(hospital.fileLocation(), office)));
  }

  /** The name of the work queue that its tasks go to. */
  String queue() {
    return Stream.of(office, unit, caseload).filter(Objects::nonNull).collect(joining("-"));
  }
}
