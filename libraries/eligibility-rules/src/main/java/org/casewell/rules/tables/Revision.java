package org.casewell.rules.tables;

import org.casewell.policy.Policy;

/**
 * A set of corrections to the rules. A stored decision replays with its own tables, so the tables
 * say which corrections they were written for, and a corrected rule asks before it applies.
 */
public enum Revision {
  /** The corrections made after release 0.1.0, whose tables name no revision. */
  SECOND(2);

  private final int number;

  Revision(int number) {
    this.number = number;
  }

  public boolean appliesUnder(Policy policy) {
    return policy.has(Settings.REVISION) && policy.get(Settings.REVISION) >= number;
  }
}
