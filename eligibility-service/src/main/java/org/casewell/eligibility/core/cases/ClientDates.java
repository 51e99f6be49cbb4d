package org.casewell.eligibility.core.cases;

import java.time.LocalDate;
import org.casewell.platform.access.Actor;

/**
 * The rules for a case whose business date a client has set by header, as demonstrations and tests
 * do. The case is marked for good, and the scheduled daily run, which uses the real date, skips it.
 */
public final class ClientDates {
  /** An assignment for an update of case_file. Its argument is {@link #marks}. */
  static final String MARK = "dated_by_client = dated_by_client or ?";

  /**
   * A condition on case_file: a daily run may work on it. Its argument is whether the schedule
   * started the run.
   */
  public static final String OPEN_TO_RUN = "not (dated_by_client and ?)";

  private ClientDates() {}

  /** Whether this actor's change marks a case. */
  static boolean marks(Actor actor) {
    return actor.datedByClient();
  }

  /** The day on which a case hears of something that happened on {@code happenedOn}. */
  public static LocalDate heardOn(LockedCase locked, LocalDate happenedOn) {
    return locked.file().datedByClient() && !marks(locked.actor()) ? happenedOn : locked.today();
  }

  /** Whether daily runs over one case may move another on. */
  public static boolean mayMove(CaseFile one, CaseFile other) {
    return one.datedByClient() || !other.datedByClient();
  }
}
