package org.casewell.rules.groups;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.Enrolled;
import org.casewell.rules.facts.Extension;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.Postpartum;
import org.casewell.rules.facts.Program;
import org.casewell.rules.tables.Settings;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.Step;

/** The periods in which coverage holds against changes of income and unreturned forms. */
public final class Protection {
  private static final int CHILD_UNDER_AGE = 19;

  private Protection() {}

  /** Why this person's coverage must go on, on the policy's day, if it must. */
  public static Optional<Step> of(Person person, Policy policy) {
    LocalDate day = policy.date();
    LocalDate firstBirthday = person.birthDate().plusYears(1);
    if (person.motherCoveredBy() != null && !day.isAfter(firstBirthday)) {
      return Optional.of(
          Finding.DEEMED_NEWBORN.in(
              person.motherCoveredBy() == Program.CHIP ? Group.CHIP_NEWBORN : Group.DEEMED_NEWBORN,
              firstBirthday));
    }
    Postpartum past = person.postpartum();
    if (past != null) {
      LocalDate through = postpartumEnd(past, policy.get(Settings.POSTPARTUM_YEAR));
      if (!day.isAfter(through)) {
        return Optional.of(
            Finding.POSTPARTUM_RUNNING.in(
                past.program() == Program.CHIP ? Group.CHIP_POSTPARTUM : Group.POSTPARTUM,
                past.endedOn(),
                through));
      }
    }
    Extension extension = person.extension();
    if (extension != null
        && extension.kind() == Extension.ExtensionKind.AFTER_SSI
        && !day.isAfter(extension.through())) {
      return Optional.of(extension(extension));
    }
    return continuous(person, policy);
  }

  static Step extension(Extension extension) {
    return switch (extension.kind()) {
      case TRANSITIONAL -> Finding.AFTER_EARNINGS.in(Group.TRANSITIONAL, extension.through());
      case AFTER_SUPPORT -> Finding.AFTER_SUPPORT.in(Group.AFTER_SUPPORT, extension.through());
      case AFTER_SSI -> Finding.AFTER_SSI.in(Group.AFTER_SSI, extension.through());
    };
  }

  /** 42 CFR 435.926 and 457.342 for children, and 435.170(c) during a pregnancy. */
  static Optional<Step> continuous(Person person, Policy policy) {
    Enrolled enrolled = person.enrolled();
    if (enrolled == null) {
      return Optional.empty();
    }
    boolean chip = enrolled.program() == Program.CHIP;
    LocalDate through =
        Collections.min(
            List.of(
                enrolled.through(), person.birthDate().plusYears(CHILD_UNDER_AGE).minusDays(1)));
    if (policy.get(Settings.CHILDREN_CONTINUOUS) && !policy.date().isAfter(through)) {
      return Optional.of(
          Finding.CONTINUOUS_CHILD.in(
              chip ? Group.CHIP_CONTINUOUS_CHILD : Group.CONTINUOUS_CHILD, through));
    }
    return Optional.ofNullable(person.pregnancy())
        .map(
            pregnancy ->
                Finding.CONTINUOUS_PREGNANCY.in(chip ? Group.CHIP_PREGNANT : Group.PREGNANT));
  }

  /**
   * 42 CFR 435.170 and 42 USC 1396a(e)(16): the end of the month in which the 60 days, or 12
   * months, that begin on the last day of the pregnancy run out.
   */
  public static LocalDate postpartumEnd(Postpartum postpartum, boolean twelveMonths) {
    LocalDate dayAfter =
        twelveMonths ? postpartum.endedOn().plusYears(1) : postpartum.endedOn().plusDays(60);
    return YearMonth.from(dayAfter.minusDays(1)).atEndOfMonth();
  }
}
