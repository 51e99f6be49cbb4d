package org.casewell.eligibility.hospital.presumptive;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.PersonId;
import org.casewell.events.Name;
import org.casewell.rules.trace.Category;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A hospital's report that it approved presumptive eligibility, with each patient's period. */
@Schema(description = "A hospital's request, as it stands.")
public record HpeRequest(
    @Schema(description = "The request's id.") UUID id,
    @Schema(description = "Its stand-alone case.") CaseId caseId,
    @Schema(description = "That case's number.") String caseNumber,
    @Schema(description = "The hospital.") String hospitalId,
    @Schema(description = "The day the hospital approved.") LocalDate approvedOn,
    @Schema(description = "The day the agency was told.") LocalDate receivedOn,
    @Schema(description = "Whether that was more than five working days later.") boolean late,
    @JsonUnwrapped Filing filing,
    @Schema(description = "The people, in the order given.") List<HpePerson> people) {

  @Schema(description = "One person's period.")
  public record HpePerson(
      @Schema(description = "The person's ref in the request.") String ref,
      @Schema(
              description =
                  "The person's id. Give it on their full application, which links the two.")
          PersonId id,
      @Schema(description = "The number on the person's coupon.") String stateId,
      @Schema(description = "The person's name.") Name name,
      @Schema(description = "The category that the hospital found.") Category category,
      @Schema(description = "Whether the request gave this person a period.")
          HpeEnrollment enrollment,
      @Schema(description = "The same in plain words.") String explanation,
      @Schema(
              description = "The first presumptive day; null when the request holds none.",
              nullable = true)
          @Nullable LocalDate start,
      @Schema(description = "The last presumptive day.", nullable = true) @Nullable LocalDate end,
      @Schema(
              description =
                  "Whether this may be someone who is known already. A worker has been asked.")
          boolean possibleMatch,
      @Schema(
              description =
                  "Whether the coupon waits for care management's word. The coverage does not.")
          boolean couponHeld,
      @Schema(
              description = "Where the person's full application stands; null when there is none.",
              nullable = true)
          @Nullable FullApplication application) {}
}
