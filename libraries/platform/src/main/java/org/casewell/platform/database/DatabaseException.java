package org.casewell.platform.database;

import java.sql.SQLException;

/** A statement failed. The message is the database's, which quotes no row and no argument. */
public final class DatabaseException extends RuntimeException {
  DatabaseException(SQLException cause) {
    super(cause.getMessage(), cause);
  }
}
