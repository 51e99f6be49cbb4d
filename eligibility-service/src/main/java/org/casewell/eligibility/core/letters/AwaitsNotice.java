package org.casewell.eligibility.core.letters;

import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.tasks.TaskKind;

/**
 * A feature with something that must not take effect before its letter is mailed, such as a closure
 * or a deadline. That thing is the letter's <i>matter</i>, known by its id. Every implementation
 * hears of every matter, and passes over those that are not its own.
 */
public interface AwaitsNotice {
  /**
   * The letter has gone out, perhaps not for the first time. Count the matter's time from this day.
   */
  void mailed(LockedCase locked, UUID matter, LocalDate mailedOn);

  /**
   * The letter has come back, so the household was never told. Undo what {@link #mailed} began.
   *
   * @return a sentence for the worker, if there is something to do besides finding the address
   */
  Optional<String> returned(LockedCase locked, UUID matter);

  /**
   * The letter has come back a second time from the same address. Unless overridden, that is like
   * the first time.
   */
  default Optional<String> returnedAgain(LockedCase locked, UUID matter) {
    return returned(locked, matter);
  }

  /**
   * Follows {@link #mailed}, with the date that the letter bears. Write again if what it said is
   * not what now holds.
   */
  default void correctLetter(LockedCase locked, UUID matter, LocalDate writtenOn) {}

  /** Ends the tasks to mail a matter's letter, or to send it again. */
  static void stopWaiting(LockedCase locked, UUID matter) {
    locked.finishTask(TaskKind.NOTICE_UNMAILED, matter);
    locked.finishTask(TaskKind.RETURNED_MAIL, matter);
  }

  /** Puts a letter written today before the worker tomorrow, unless it has been mailed by then. */
  default void awaitMailing(LockedCase locked, UUID matter, String subject) {
    locked.raiseTask(
        TaskKind.NOTICE_UNMAILED,
        matter,
        locked.today().plusDays(1),
        "The " + subject + " notice of " + locked.today() + " has not been mailed.");
  }
}
