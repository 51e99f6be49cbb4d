package org.casewell.platform.messaging;

/**
 * The order in which waiting events are served. Those that a request caused come before those of a
 * scheduled run, which come in bulk.
 */
enum Urgency {
  URGENT_AND_REQUESTED(0),
  REQUESTED(1),
  URGENT(2),
  BULK(3);

  /** As it is stored. The lowest goes first. */
  final int rank;

  Urgency(int rank) {
    this.rank = rank;
  }

  static Urgency of(boolean urgent, boolean requested) {
    if (requested) {
      return urgent ? URGENT_AND_REQUESTED : REQUESTED;
    }
    return urgent ? URGENT : BULK;
  }
}
