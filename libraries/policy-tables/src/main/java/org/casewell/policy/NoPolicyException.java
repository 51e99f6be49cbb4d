package org.casewell.policy;

import java.time.LocalDate;

/** A figure is needed for a state and date that the tables do not cover. */
public final class NoPolicyException extends RuntimeException {
  public NoPolicyException(State state, LocalDate date, String missing) {
    super("There is no policy for " + state + " on " + date + ": " + missing + ".");
  }
}
