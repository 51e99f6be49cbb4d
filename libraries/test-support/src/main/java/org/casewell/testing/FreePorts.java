package org.casewell.testing;

import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.casewell.stack.Ports;

/** Finds ports for a test's own stack. */
public final class FreePorts {
  private FreePorts() {}

  /** A base with nine free ports above it, below the range that outgoing connections use. */
  public static Ports find() {
    return new Ports(
        ThreadLocalRandom.current()
            .ints(200, 1200, 3000)
            .map(tens -> tens * 10)
            .filter(base -> IntStream.rangeClosed(base + 1, base + 9).allMatch(Ports::isFree))
            .findFirst()
            .orElseThrow());
  }
}
