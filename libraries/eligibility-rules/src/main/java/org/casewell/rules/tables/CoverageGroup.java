package org.casewell.rules.tables;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.policy.Figure;
import org.casewell.policy.Policy;
import org.casewell.policy.YamlValue;

/**
 * A row of a state's table of coverage groups.
 *
 * @param reviewMonths months to the review, when {@code review} is MONTHS
 * @param feedEndDate whether the claims system is given an end date in advance
 * @param budgetMonths the period under consideration; 0 for none
 */
public record CoverageGroup(
    Review review, int reviewMonths, boolean feedEndDate, int budgetMonths, Renewing process) {
  /** What sets the review date. DUE_DATE is the second month after a pregnancy's. */
  public enum Review {
    MONTHS,
    DUE_DATE,
    WORKER,
    NONE
  }

  /** How coverage goes on after the review date. */
  public enum Renewing {
    REDETERMINATION,
    REAPPLICATION,
    NONE
  }

  static CoverageGroup read(YamlValue row) {
    YamlValue review =
        row.withKeys("review", "feedEndDate", "budgetMonths", "process").get("review");
    Review kind =
        review.is("none")
            ? Review.NONE
            : review.is("dueDate")
                ? Review.DUE_DATE
                : review.is("worker") ? Review.WORKER : Review.MONTHS;
    YamlValue budget = row.get("budgetMonths");
    return new CoverageGroup(
        kind,
        kind == Review.MONTHS ? review.wholeNumber(1, 12) : 0,
        row.get("feedEndDate").flag(),
        budget.is("none") ? 0 : budget.wholeNumber(1, 6),
        row.get("process").oneOf(Renewing.class));
  }

  /**
   * The state's code for a group of the engine, if it has one. A code may be kept for those under
   * 19 or 21.
   */
  public static Optional<String> codeOf(String group, int age, Policy policy) {
    Map<String, String> codes = policy.get(NonMagiSettings.GROUP_CODES);
    return Stream.concat(
            Stream.of(19, 21).filter(under -> age < under).map(under -> group + "_UNDER_" + under),
            Stream.of(group))
        .map(codes::get)
        .filter(Objects::nonNull)
        .findFirst();
  }

  public static Optional<CoverageGroup> of(String code, Policy policy) {
    return policy.family(NonMagiSettings.GROUPS).stream()
        .filter(row -> row.name().endsWith("." + code))
        .map(Figure::value)
        .findFirst();
  }
}
