package org.casewell.eligibility.casework.appeals;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecord;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.platform.stored.Stored;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A request for a fair hearing.")
@Stored("appeal")
public record Appeal(
    @Schema(description = "The appeal's id.") UUID id,
    @Schema(description = "The case.") CaseId caseId,
    @Schema(description = "The closure appealed, if it is one.", nullable = true)
        @Nullable UUID closureId,
    @Schema(description = "What is appealed, if it is not a closure.", nullable = true)
        @Nullable String subject,
    @Schema(description = "The day it was filed.") LocalDate filedOn,
    @Schema(
            description =
                "Whether that was after the time to ask. It is recorded all the same, for the hearing office to rule on.")
        boolean late,
    @Schema(description = "Whether coverage goes on until the outcome.") boolean continuesCoverage,
    @Schema(description = "The same as decisionDue.") LocalDate decideBy,
    @Schema(description = "How it ended; null while it is open.", nullable = true)
        @Nullable HearingOutcome outcome,
    @Schema(description = "The day it ended.", nullable = true) @Nullable LocalDate endedOn,
    @Schema(description = "Whether the hearing is expedited.") boolean expedited,
    @Schema(description = "The delays that have been excused, oldest first.")
        List<ExcusedDelay> delays)
    implements CaseRecord {
  /** What the task to keep a household's food assistance during its appeal is about. */
  public static final String FOOD_TASK = "food under appeal";

  public Appeal {
    delays = requireNonNullElse(delays, List.of());
  }

  @Schema(description = "How an appeal ends.")
  public enum HearingOutcome {
    AGENCY_UPHELD,
    REVERSED,
    WITHDRAWN
  }

  @JsonProperty(access = JsonProperty.Access.READ_ONLY)
  @Schema(description = "The day by which the agency must take final action: 42 CFR 431.244(f).")
  public LocalDate decisionDue() {
    return decideBy;
  }

  Appeal ended(HearingOutcome how, LocalDate on) {
    return copy(decideBy, how, on, expedited, delays);
  }

  /** Expediting never gives the agency more time. */
  Appeal expeditedTo(LocalDate due) {
    return copy(Dates.earlier(due, decideBy), outcome, endedOn, true, delays);
  }

  Appeal delayedBy(ExcusedDelay delay) {
    List<ExcusedDelay> all = Stream.concat(delays.stream(), Stream.of(delay)).toList();
    return copy(delay.decisionDue(), outcome, endedOn, expedited, all);
  }

  private Appeal copy(
      LocalDate due,
      @Nullable HearingOutcome how,
      @Nullable LocalDate on,
      boolean urgent,
      List<ExcusedDelay> excused) {
    return new Appeal(
        id,
        caseId,
        closureId,
        subject,
        filedOn,
        late,
        continuesCoverage,
        due,
        how,
        on,
        urgent,
        excused);
  }
}
