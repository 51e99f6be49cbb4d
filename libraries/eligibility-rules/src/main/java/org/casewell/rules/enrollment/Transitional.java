package org.casewell.rules.enrollment;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.Extension;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.facts.Person;
import org.casewell.rules.income.IncomeCalendar;
import org.casewell.rules.tables.NonMagiSettings;
import org.casewell.rules.trace.Category;

/**
 * Section 1925 of the Social Security Act and 42 CFR 435.115: Medicaid after a parent's income has
 * grown.
 */
public final class Transitional {
  private static final int MONTHS_LOOKED_AT = 6;
  private static final int MONTHS_NEEDED = 3;

  private Transitional() {}

  /**
   * The extension due to a parent who stops qualifying on the policy's day. It runs to the end of
   * the twelfth, or fourth, month after that one.
   *
   * @param before the parent's household on {@code qualifiedOn}, a day when the parent still
   *     qualified
   */
  public static Optional<Extension> due(
      List<CoveredDays> timeline,
      LocalDate qualifiedOn,
      List<Person> before,
      List<Person> after,
      Policy policy) {
    YearMonth month = YearMonth.from(policy.date());
    long asParent =
        IntStream.rangeClosed(1, MONTHS_LOOKED_AT)
            .mapToObj(month::minusMonths)
            .filter(
                earlier ->
                    timeline.stream()
                        .anyMatch(
                            days ->
                                days.category() == Category.PARENT_CARETAKER
                                    && days.program() == CoverageProgram.MEDICAID
                                    && days.overlaps(
                                        days.over(earlier.atDay(1), earlier.atEndOfMonth()))))
            .count();
    if (asParent < MONTHS_NEEDED) {
      return Optional.empty();
    }
    Predicate<Predicate<IncomeType>> grew =
        kind ->
            total(kind, after, policy).compareTo(total(kind, before, policy.on(qualifiedOn))) > 0;
    if (grew.test(IncomeType::isEarned)) {
      return Optional.of(
          new Extension(
              Extension.ExtensionKind.TRANSITIONAL,
              month.plusMonths(policy.get(NonMagiSettings.TRANSITIONAL_MONTHS)).atEndOfMonth()));
    }
    return grew.test(type -> type == IncomeType.ALIMONY)
        ? Optional.of(
            new Extension(
                Extension.ExtensionKind.AFTER_SUPPORT,
                month.plusMonths(policy.get(NonMagiSettings.SUPPORT_MONTHS)).atEndOfMonth()))
        : Optional.empty();
  }

  private static BigDecimal total(Predicate<IncomeType> kind, List<Person> people, Policy policy) {
    var calendar = new IncomeCalendar(policy, policy.date());
    return people.stream()
        .map(person -> calendar.monthly(person, kind))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
