package org.casewell.stack.compare;

import java.util.Locale;

/** One of the three databases. */
public enum Side {
  ELIGIBILITY,
  PAYMENT,
  NOTICE;

  /** The usual name of its database and of its login. */
  public String database() {
    return name().toLowerCase(Locale.ROOT);
  }

  String service() {
    return database() + "-service";
  }
}
