package org.casewell.eligibility.lives;

/**
 * Watches one life, and throws {@link BrokenPromise} at the first thing that is wrong. No check
 * uses the service's code.
 */
interface Check {
  default void stepped(Step step) {}

  /** Called before the service hears of the mailing. */
  default void mailed(Letter letter) {}

  /** Called after the service has heard of the return. */
  default void returned(Letter letter) {}

  /** Called after the night's daily run. */
  default void dayBegan() {}

  default void dayEnded() {}

  default void lifeEnded() {}
}
