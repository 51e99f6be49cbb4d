package org.casewell.eligibility.renewals.renewal;

import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A worker's order to send a renewal packet now.
 *
 * @param refs those who are to get a packet now
 * @param dueOn a day before which it is not due
 */
record PacketOrder(Set<String> refs, @Nullable LocalDate dueOn) {

  static final PacketOrder NONE = new PacketOrder(Set.of(), null);
}
