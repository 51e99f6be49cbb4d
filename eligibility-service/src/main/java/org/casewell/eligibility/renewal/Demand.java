package org.casewell.eligibility.renewal;

import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a worker has asked for.
 *
 * @param refs those who are to get a packet now
 * @param dueOn a day before which it is not due
 */
record Demand(Set<String> refs, @Nullable LocalDate dueOn) {

  static final Demand NONE = new Demand(Set.of(), null);
}
