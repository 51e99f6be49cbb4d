package org.casewell.eligibility.core.cases;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.coverage.Timeline;

/** The two ways to write a person's coverage in one state. */
public final class LockedCoverage {
  private final Consumer<UnaryOperator<Timeline>> write;

  LockedCoverage(Consumer<UnaryOperator<Timeline>> write) {
    this.write = write;
  }

  /** Adds days. Those that already have equal or better coverage keep it. */
  public void grant(Holding days) {
    grant(held -> held.grant(days));
  }

  /**
   * Makes any change that leaves each covered day at least as well covered, and fails on any other.
   */
  public void grant(UnaryOperator<Timeline> change) {
    write.accept(
        held -> {
          Timeline next = change.apply(held);
          if (!next.keepsAllOf(held)) {
            throw new IllegalArgumentException("A grant cannot take days away. Propose a closure.");
          }
          return next;
        });
  }

  /**
   * Ends or lessens coverage. Only the notice gate and the exceptions that docs/architecture.md
   * lists may call this.
   */
  public void takeAway(UnaryOperator<Timeline> change) {
    write.accept(change);
  }
}
