package org.casewell.eligibility.triggers.dailyrun;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.platform.access.Actor;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "One pass over what the calendar has made due.")
public record DailyRun(
    @Schema(description = "The run's id.") UUID id,
    @Schema(description = "Where it stands.") DailyRunStatus status,
    @Schema(description = "The day it acts for. Whatever fell due earlier is done too.")
        LocalDate businessDate,
    @Schema(description = "Whether the schedule started it.") boolean scheduled,
    @Schema(description = "The one case it is for; null for all.", nullable = true)
        @Nullable CaseId caseId,
    @Schema(description = "Cases looked at so far.") long lookedAt,
    @Schema(description = "Those on which something was done.") long done,
    @Schema(description = "Cases that are due and have not been looked at; 0 once it has finished.")
        long remaining,
    @Schema(description = "Cases that failed. Each has a task, and the next run tries it again.")
        long setAside,
    @JsonIgnore @Schema(hidden = true) Actor actor) {

  @Schema(description = "Where a daily run stands.")
  public enum DailyRunStatus {
    RUNNING,
    FINISHED
  }
}
