package org.casewell.eligibility.core.cases;

/**
 * Where a member's application stands. Decisions look only at members who are PENDING or DECIDED.
 */
public enum Stage {
  PENDING,
  DECIDED,
  /** By a worker, for a reason that the facts do not show. */
  DENIED,
  WITHDRAWN,
  /** For a reason that the facts do not show. */
  CLOSED,
  EXCLUDED;

  public boolean isInPlay() {
    return this == PENDING || this == DECIDED;
  }
}
