package org.casewell.eligibility.deciding.closure;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(
    description =
        "Where a closure stands. Only a CONFIRMED one has ended any coverage. HELD: its notice came back. REPLACED: a later closure or decision took its place.")
public enum ClosureStatus {
  AWAITING_NOTICE,
  CONFIRMED,
  HELD,
  UNDER_APPEAL,
  REINSTATED,
  REPLACED;

  /** Whether it ends coverage, or still may. */
  public boolean stands() {
    return this != REINSTATED && this != REPLACED;
  }
}
