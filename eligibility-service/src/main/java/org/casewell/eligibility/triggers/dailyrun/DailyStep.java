package org.casewell.eligibility.triggers.dailyrun;

import java.time.LocalDate;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.casewell.eligibility.renewals.renewal.RenewalFile;
import org.casewell.platform.access.Actor;

/**
 * Something that the calendar brings. It goes by the case as it stands, so it catches up after
 * missed days and is safe to do twice.
 */
interface DailyStep {
  /**
   * Does what is due, under the case's lock. Gives the dossier as it then stands: the same object
   * if nothing was due.
   */
  RenewalFile act(RenewalFile renewalFile, Actor actor);

  /** The days on which there may be something to do. */
  Stream<LocalDate> days(RenewalFile renewalFile);

  static DailyStep of(
      BiFunction<RenewalFile, Actor, RenewalFile> action,
      Function<RenewalFile, Stream<LocalDate>> days) {
    return new DailyStep() {
      @Override
      public RenewalFile act(RenewalFile renewalFile, Actor actor) {
        return action.apply(renewalFile, actor);
      }

      @Override
      public Stream<LocalDate> days(RenewalFile renewalFile) {
        return days.apply(renewalFile);
      }
    };
  }
}
