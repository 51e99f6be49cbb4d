package org.casewell.platform.keys;

import java.util.List;
import java.util.Optional;

/** A service's bean for the values that it stores under the data key. */
public interface SealedData {
  /** A few stored values, by which to tell whether a key is the right one. */
  List<byte[]> samples();

  /**
   * Puts the next portion of the values under the current key, in the caller's transaction.
   *
   * @param after where the last portion ended; empty at the start
   * @return where this one ended, or nothing when none was left
   */
  Optional<String> resealAfter(String after);
}
