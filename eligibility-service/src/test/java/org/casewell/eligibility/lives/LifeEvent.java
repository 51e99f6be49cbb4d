package org.casewell.eligibility.lives;

/**
 * Something that happens to a family, or in its agency's office. One that cannot happen any more
 * does nothing.
 */
interface LifeEvent {
  void happen(Simulation life);
}
