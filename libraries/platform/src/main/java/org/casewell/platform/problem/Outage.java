package org.casewell.platform.problem;

import jakarta.transaction.HeuristicMixedException;
import jakarta.transaction.RollbackException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a database that is down or overloaded from a fault in the work itself. */
public final class Outage {
  private static final String LOCK_TIMEOUT = "55P03";
  private static final String READ_ONLY = "25006";
  private static final String IDLE_TOO_LONG = "25P03";

  /**
   * The SQLSTATE classes of a connection, a rollback for a conflict, resources and an operator's
   * intervention, and three single states.
   */
  private static final List<String> PASSING =
      List.of("08", "40", "53", "57", LOCK_TIMEOUT, READ_ONLY, IDLE_TOO_LONG);

  /** SQLSTATE classes: bad data, a constraint, a bad statement, a trigger's refusal. */
  private static final List<String> LASTING = List.of("22", "23", "42", "P0");

  private Outage() {}

  /**
   * Whether the same work may succeed if it is simply tried again. A commit that was rolled back
   * may, unless the database refused what was being written.
   */
  public static boolean explains(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof RollbackException || cause instanceof HeuristicMixedException) {
        return !wasRefused(cause);
      }
      if (cause instanceof SQLException sql && (sql.getSQLState() == null || isIn(PASSING, sql))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the work gave up waiting for a lock. */
  public static boolean isBusy(Throwable failure) {
    return hasState(failure, LOCK_TIMEOUT);
  }

  /** Whether the database refused to write, as a standby does. */
  public static boolean isReadOnly(Throwable failure) {
    return hasState(failure, READ_ONLY);
  }

  private static boolean hasState(@Nullable Throwable failure, String state) {
    return failure != null
        && ((failure instanceof SQLException sql && state.equals(sql.getSQLState()))
            || hasState(failure.getCause(), state));
  }

  /** A failed flush is the rollback's cause, and a deferred constraint is suppressed under it. */
  private static boolean wasRefused(@Nullable Throwable failure) {
    return failure != null
        && ((failure instanceof SQLException sql && isIn(LASTING, sql))
            || wasRefused(failure.getCause())
            || Arrays.stream(failure.getSuppressed()).anyMatch(Outage::wasRefused));
  }

  private static boolean isIn(List<String> classes, SQLException failure) {
    return classes.stream().anyMatch(String.valueOf(failure.getSQLState())::startsWith);
  }
}
