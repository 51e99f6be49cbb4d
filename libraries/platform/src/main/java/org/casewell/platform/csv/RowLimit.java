package org.casewell.platform.csv;

import org.casewell.platform.problem.Refusal;

/**
 * The most rows that a route takes in one file.
 *
 * @param advice a sentence to end the refusal with, or empty
 */
public record RowLimit(int most, String advice) {
  public RowLimit(int most) {
    this(most, "");
  }

  /** A 413 unless another row may follow those that have been taken. */
  public void requireRoomAfter(int taken) {
    if (taken >= most) {
      throw Refusal.tooLarge(("A file may have " + most + " rows at most. " + advice).strip());
    }
  }
}
