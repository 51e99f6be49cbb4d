package org.casewell.policy;

/** A policy file that cannot be used. The message names the file, the line and the cause. */
public final class BadPolicyException extends RuntimeException {
  BadPolicyException(String file, int line, String cause) {
    super(file + ", line " + line + ": " + cause);
  }

  public BadPolicyException(String file, String cause) {
    super(file + ": " + cause);
  }
}
