package org.casewell.eligibility.renewals.renewal;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A household's renewal packet, as it concerns one person.")
public record Packet(
    @Schema(description = "The packet's id, the same for everyone in it.") UUID id,
    @Schema(description = "The day it was written.") LocalDate writtenOn,
    @Schema(description = "Days from the mailing in which to return it.") int days,
    @Schema(description = "The due day that a worker set, if any.", nullable = true)
        @Nullable LocalDate notDueBefore,
    @Schema(
            description =
                "The last day to return it. Null until it is mailed, and again if it comes back undelivered.",
            nullable = true)
        @Nullable LocalDate dueOn,
    @Schema(description = "The day the household returned it.", nullable = true)
        @Nullable LocalDate returnedOn,
    @Schema(description = "What it asks for this person's sake.") List<RequestedItem> asked,
    @Schema(description = "What the returned form lacked.") List<RequestedItem> missing) {

  Packet due(@Nullable LocalDate day) {
    return new Packet(id, writtenOn, days, notDueBefore, day, returnedOn, asked, missing);
  }

  Packet mailed(LocalDate day) {
    return due(Dates.later(day.plusDays(days), requireNonNullElse(notDueBefore, day)));
  }

  Packet returned(LocalDate day, List<RequestedItem> lacking) {
    return new Packet(id, writtenOn, days, notDueBefore, dueOn, day, asked, lacking);
  }

  @Schema(hidden = true)
  boolean isComplete() {
    return returnedOn != null && missing.isEmpty();
  }

  boolean hasLapsed(LocalDate today) {
    return dueOn != null && dueOn.isBefore(today);
  }

  boolean asks(RequestedItem item) {
    return asked.stream()
        .anyMatch(one -> one.kind() == item.kind() && one.person().equals(item.person()));
  }
}
