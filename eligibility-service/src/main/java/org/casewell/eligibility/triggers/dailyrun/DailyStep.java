package org.casewell.eligibility.triggers.dailyrun;

import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.renewals.renewal.RenewalFile;

/**
 * One thing that the daily run does to a case. It goes by the case as it stands, so it catches up
 * after missed days and is safe to do twice.
 */
interface DailyStep {
  /** Does what is due. {@code file} is a snapshot of the locked case, taken just before. */
  void act(LockedCase locked, RenewalFile file);

  /** The days on which there may be something to do. */
  Stream<LocalDate> days(LockedCase locked, RenewalFile file);

  /** Reads what the step needs for a whole batch of cases, before any of them is worked on. */
  default void load(List<LockedCase> batch) {}

  static DailyStep of(
      Consumer<LockedCase> action, BiFunction<LockedCase, RenewalFile, Stream<LocalDate>> days) {
    return new DailyStep() {
      @Override
      public void act(LockedCase locked, RenewalFile file) {
        action.accept(locked);
      }

      @Override
      public Stream<LocalDate> days(LockedCase locked, RenewalFile file) {
        return days.apply(locked, file);
      }
    };
  }
}
