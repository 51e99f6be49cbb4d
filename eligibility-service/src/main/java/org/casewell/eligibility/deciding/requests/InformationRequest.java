package org.casewell.eligibility.deciding.requests;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecord;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.platform.stored.Stored;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A request to a household. Its time runs from the day its letter is mailed.")
@Stored("information-request")
public record InformationRequest(
    @Schema(description = "The request's id.") UUID id,
    @Schema(description = "The case.") CaseId caseId,
    @Schema(description = "Where it stands.") RequestStatus status,
    @Schema(description = "The day it was made.") LocalDate askedOn,
    @Schema(description = "What is asked for.") List<RequestedItem> items,
    @Schema(
            description =
                "Whether a decision made it. The decision that no longer needs it ends it.")
        boolean byDecision,
    @Schema(description = "Days from the mailing in which to answer.") int days,
    @Schema(description = "The last day to answer. A late mailing moves it.") LocalDate dueOn,
    @Schema(
            description =
                "The day a worker recorded the household's answer. Null before that, and when the request ended some other way.",
            nullable = true)
        @Nullable LocalDate answeredOn,
    @Schema(
            description = "The household's explanation, if the worker recorded one.",
            nullable = true)
        @Nullable String explanation)
    implements CaseRecord {

  /** A request that has not been answered. */
  public InformationRequest(
      UUID id,
      CaseId caseId,
      RequestStatus status,
      LocalDate askedOn,
      List<RequestedItem> items,
      boolean byDecision,
      int days,
      LocalDate dueOn) {
    this(id, caseId, status, askedOn, items, byDecision, days, dueOn, null, null);
  }

  @Schema(description = "Where a request stands.")
  public enum RequestStatus {
    AWAITING_NOTICE,
    OPEN,
    ANSWERED
  }

  public boolean asks(String ref, ItemKind kind) {
    return items.stream().anyMatch(item -> item.person().equals(ref) && item.kind() == kind);
  }

  public boolean wasAnsweredSince(LocalDate day) {
    return answeredOn != null && !answeredOn.isBefore(day);
  }

  InformationRequest answered(LocalDate day, @Nullable String words) {
    return new InformationRequest(
        id, caseId, RequestStatus.ANSWERED, askedOn, items, byDecision, days, dueOn, day, words);
  }

  InformationRequest narrowedTo(List<RequestedItem> rest) {
    return new InformationRequest(id, caseId, status, askedOn, rest, byDecision, days, dueOn);
  }

  InformationRequest with(RequestStatus next, LocalDate due) {
    return new InformationRequest(id, caseId, next, askedOn, items, byDecision, days, due);
  }
}
