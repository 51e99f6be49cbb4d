package org.casewell.eligibility.core.tasks;

import java.time.LocalDate;
import org.casewell.eligibility.core.CaseId;

/** Something that the daily run must do to a case, on a day or as soon after it as it runs. */
public record Reminder(CaseId caseId, Kind kind, String about, LocalDate dueOn) {
  /** Those due on one day are done in this order. */
  public enum Kind {
    PRESUMPTIVE_ENDS,
    PLACEMENT_ENDS,

    CERTIFICATE
  }
}
