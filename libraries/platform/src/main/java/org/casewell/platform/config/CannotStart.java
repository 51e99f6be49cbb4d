package org.casewell.platform.config;

/** A setting or file that the operator must put right. It prints as a message, with no trace. */
public final class CannotStart extends RuntimeException {
  public CannotStart(String cause) {
    super("Cannot start: " + cause, null, false, false);
  }
}
