package org.casewell.eligibility.exchange.feed;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Optional;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.policy.Age;
import org.casewell.policy.Policy;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.tables.CoverageGroup;
import org.casewell.rules.tables.PresumptiveSettings;
import org.casewell.rules.trace.Group;

/** Looks up the codes by which a state's claims system knows coverage, such as S02. */
final class StateCoverageCodes {

  private static final int OLDER_CHILD_AGE = 6;

  private StateCoverageCodes() {}

  /** {@code afterSupport} tells the two kinds of transitional coverage apart. */
  static Optional<String> groupOf(
      Individual person, CoveredDays days, boolean afterSupport, Policy policy) {
    if (days.program() != CoverageProgram.MEDICAID) {
      return Optional.empty();
    }
    LocalDate day =
        Dates.earlier(
            Dates.later(policy.date(), days.start()),
            requireNonNullElse(days.end(), LocalDate.MAX));
    int age = Age.on(day, person.birthDate());
    String group =
        switch (days.category()) {
          case CHILD ->
              (age < 1
                      ? Group.INFANT
                      : age < OLDER_CHILD_AGE ? Group.YOUNG_CHILD : Group.OLDER_CHILD)
                  .name();
          case FOSTER_CARE -> Group.TITLE_IV_E.name();
          case TRANSITIONAL -> (afterSupport ? Group.AFTER_SUPPORT : Group.TRANSITIONAL).name();
          default -> days.category().name();
        };
    return CoverageGroup.codeOf(group, age, policy);
  }

  static Optional<String> forClaims(Individual person, CoveredDays days, Policy policy) {
    return days.program() != CoverageProgram.PRESUMPTIVE
        ? Optional.empty()
        : Optional.of(
                PresumptiveSettings.codesOf(days.category(), person.hasMedicareNumber(), policy))
            .filter(codes -> !codes.isEmpty());
  }
}
