package org.casewell.eligibility.lives;

import java.util.Optional;

/** A life that breaks a promise. */
record Failure(Life life, Trial trial, BrokenPromise broken) {
  static Optional<Failure> of(Life life, Trial trial, Agency agency) {
    try {
      trial.run(life, agency);
      return Optional.empty();
    } catch (BrokenPromise broken) {
      return Optional.of(new Failure(life, trial, broken));
    }
  }

  /**
   * Leaves out events and people, one at a time, until the failure needs every one that is left.
   */
  Failure shortest(Agency agency) {
    Failure shortest = this;
    for (boolean shrank = true; shrank; ) {
      Failure before = shortest;
      for (Life.Dated event : before.life.events()) {
        shortest =
            shortest.orOn(
                shortest.life.with(
                    shortest.life.events().stream().filter(other -> !other.equals(event)).toList()),
                agency);
      }
      for (Relative relative : before.life.family().all()) {
        if (shortest.life.family().all().size() > 1 && !relative.ref.equals("ana")) {
          shortest = shortest.orOn(shortest.life.without(relative.ref), agency);
        }
      }
      shrank = !shortest.equals(before);
    }
    return shortest;
  }

  private Failure orOn(Life smaller, Agency agency) {
    return of(smaller, trial, agency)
        .filter(failure -> failure.broken.kind.equals(broken.kind))
        .orElse(this);
  }

  @Override
  public String toString() {
    return "Seed %d (run it with -Dlives.seeds=%1$d) breaks %s%n%s%n"
        .formatted(life.seed(), broken.getMessage(), broken.story);
  }
}
