package org.casewell.platform.problem;

import jakarta.transaction.HeuristicMixedException;
import jakarta.transaction.RollbackException;
import java.sql.SQLException;
import java.util.List;

/** Tells a database that is down or overloaded from a fault in the work itself. */
public final class Outage {
  /** SQLSTATE classes: connection, rollback for a conflict, resources, operator intervention. */
  private static final List<String> PASSING = List.of("08", "40", "53", "57");

  private Outage() {}

  /** Whether the same work may succeed if it is simply tried again. */
  public static boolean explains(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof RollbackException
          || cause instanceof HeuristicMixedException
          || (cause instanceof SQLException sql
              && (sql.getSQLState() == null
                  || PASSING.stream().anyMatch(sql.getSQLState()::startsWith)))) {
        return true;
      }
    }
    return false;
  }
}
