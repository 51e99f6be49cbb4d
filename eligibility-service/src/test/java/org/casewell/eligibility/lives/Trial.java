package org.casewell.eligibility.lives;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.stream.Stream;
import org.casewell.eligibility.lives.CaseState.Insured;
import org.casewell.eligibility.lives.FamilyEvents.AnswersAfter;

/**
 * How a life is tried: alone, or beside a twin that differs in one thing. Every run has all the
 * checks.
 */
enum Trial {
  ALONE {
    @Override
    int run(Life life, Agency agency) {
      return Simulation.of(life, agency).steps;
    }
  },

  /** The twin's application lists the people in reverse. Both must get the same days. */
  IN_EITHER_ORDER {
    @Override
    int run(Life life, Agency agency) {
      Simulation one = Simulation.of(life, agency);
      Simulation twin = Simulation.of(life.inReverse(), agency);
      for (Insured member : one.state.members()) {
        member
            .calendar()
            .differenceFrom(twin.state.member(member.ref()).calendar(), CoveredCalendar.FIRST)
            .ifPresent(
                difference -> {
                  throw of(
                      Promise.ORDER_OF_PEOPLE_DOES_NOT_MATTER.broken(
                          "the days differ", member.ref() + " has " + difference),
                      one,
                      twin);
                });
      }
      return one.steps + twin.steps;
    }
  },

  /**
   * In the last year nothing new happens to the family, and the agency knows all its facts. One
   * twin answers every letter, and the other none. Whoever the silent twin keeps covered, the
   * answering one must keep too.
   */
  ANSWERING_OR_SILENT {
    @Override
    int run(Life life, Agency agency) {
      Simulation answering = Simulation.of(withQuietYear(life, new AnswersAfter(5)), agency);
      Simulation silent = Simulation.of(withQuietYear(life, AnswersAfter.NEVER), agency);
      LocalDate lastSettled = life.end().minusMonths(3);
      for (Insured member : answering.atHome()) {
        Insured twin = silent.state.member(member.ref());
        for (Benefit benefit : Benefit.values()) {
          boolean isWorse =
              Stream.of(lastSettled, life.end(), CoveredCalendar.LAST)
                  .allMatch(
                      day -> member.calendar().on(day, benefit) < twin.calendar().on(day, benefit));
          if (isWorse) {
            throw of(
                Promise.A_RETURNED_FORM_DOES_NO_HARM.broken(
                    "silence ends better", member + " against " + twin),
                answering,
                silent);
          }
        }
      }
      return answering.steps + silent.steps;
    }
  };

  /** Gives the number of steps taken, or throws {@link BrokenPromise}. */
  abstract int run(Life life, Agency agency);

  /** One life in eight has a twin of each kind. */
  static Trial forSeed(long seed) {
    return seed % 8 == 0 ? IN_EITHER_ORDER : seed % 8 == 1 ? ANSWERING_OR_SILENT : ALONE;
  }

  private static Life withQuietYear(Life life, AnswersAfter habit) {
    LocalDate from = life.end().minusYears(1);
    var events =
        new ArrayList<>(
            life.events().stream()
                .filter(
                    dated ->
                        dated.day().isBefore(from)
                            || dated.event().getClass().getEnclosingClass() == OfficeEvents.class)
                .toList());
    events.add(new Life.Dated(from, new FamilyEvents.TellsAll()));
    events.add(new Life.Dated(from, habit));
    return life.with(events);
  }

  private static BrokenPromise of(BrokenPromise broken, Simulation one, Simulation twin) {
    broken.story = one.story() + "\n\nThe twin:\n" + twin.story();
    return broken;
  }
}
