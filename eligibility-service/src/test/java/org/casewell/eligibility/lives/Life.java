package org.casewell.eligibility.lives;

import java.time.LocalDate;
import java.util.List;
import org.casewell.policy.State;

/**
 * The script of one family's months with the agency. With no events, the family answers every
 * letter promptly and the office makes no slip, so any event can be left out.
 *
 * @param amends whether the worker sends only what changed, or whole people
 * @param reversed whether the application lists the people from last to first
 */
record Life(
    long seed,
    State state,
    LocalDate start,
    LocalDate end,
    Family family,
    boolean retroactive,
    boolean amends,
    boolean reversed,
    List<Dated> events) {

  /** An event and its day. */
  record Dated(LocalDate day, LifeEvent event) {}

  Life with(List<Dated> others) {
    return new Life(seed, state, start, end, family, retroactive, amends, reversed, others);
  }

  Life without(String ref) {
    Family fewer = family.copy();
    fewer.remove(ref);
    return new Life(seed, state, start, end, fewer, retroactive, amends, reversed, events);
  }

  Life inReverse() {
    return new Life(seed, state, start, end, family, retroactive, amends, !reversed, events);
  }
}
