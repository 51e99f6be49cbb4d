package org.casewell.eligibility.core.cases;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** Checks that a date in a request is not in the future or too early, and compares dates. */
public final class Dates {
  private Dates() {}

  /** The day, or today when there is none. A later day is a 400. */
  public static LocalDate orToday(String field, @Nullable LocalDate day, Actor actor) {
    if (day != null && day.isAfter(actor.today())) {
      throw Refusal.invalid(field, "is after today, " + actor.today());
    }
    return requireNonNullElse(day, actor.today());
  }

  /** The same, and a 400 too if it is before another day, which is named. */
  public static LocalDate since(
      String field, @Nullable LocalDate day, LocalDate first, String firstIs, Actor actor) {
    LocalDate checked = orToday(field, day, actor);
    if (checked.isBefore(first)) {
      throw Refusal.invalid(field, "is before " + firstIs);
    }
    return checked;
  }

  /** The same for a day that cannot be before a member's birth. */
  public static LocalDate inLifeOf(
      Member member, String field, @Nullable LocalDate day, Actor actor) {
    return since(field, day, member.person().birthDate(), "this person was born", actor);
  }

  public static LocalDate earlier(LocalDate one, LocalDate other) {
    return one.isBefore(other) ? one : other;
  }

  public static LocalDate later(LocalDate one, LocalDate other) {
    return one.isAfter(other) ? one : other;
  }
}
