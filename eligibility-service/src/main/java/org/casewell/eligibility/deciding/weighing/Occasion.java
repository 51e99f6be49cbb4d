package org.casewell.eligibility.deciding.weighing;

import java.time.LocalDate;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.rules.facts.Person;
import org.jspecify.annotations.Nullable;

/**
 * Why people are being weighed. It holds all that differs between an application, a change, a
 * renewal and a data match.
 *
 * @param day the day whose facts and rules apply
 * @param retroactive whether the months before that day are decided too
 * @param facts gives a member's facts from those on the case, as by laying a wage match over them
 * @param baseline what to compare with to see whether an extension is due; null for an application
 */
public record Occasion(
    LocalDate day,
    boolean retroactive,
    BiFunction<Person, Member, Person> facts,
    @Nullable Baseline baseline) {
  /**
   * The time before a member stopped qualifying.
   *
   * @param lastDay the last day under the old facts, from whose month an extension is counted
   * @param qualifiedOn a day on which the member still qualified
   */
  public record Baseline(LocalDate lastDay, Function<Member, LocalDate> qualifiedOn) {}

  public static Occasion application(LocalDate day, boolean retroactive) {
    return new Occasion(day, retroactive, (stated, member) -> stated, null);
  }

  public static Occasion change(LocalDate day, boolean retroactive, LocalDate lastDecidedOn) {
    return new Occasion(
        day, retroactive, (stated, member) -> stated, new Baseline(day, member -> lastDecidedOn));
  }
}
