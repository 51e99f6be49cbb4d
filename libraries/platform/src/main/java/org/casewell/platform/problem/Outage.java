package org.casewell.platform.problem;

import jakarta.transaction.HeuristicMixedException;
import jakarta.transaction.RollbackException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a database that is down or overloaded from a fault in the work itself. */
public final class Outage {
  /** SQLSTATE classes: connection, rollback for a conflict, resources, operator intervention. */
  private static final List<String> PASSING = List.of("08", "40", "53", "57");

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
