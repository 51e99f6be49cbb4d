package org.casewell.eligibility.renewals.renewal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.eligibility.deciding.weighing.Assessment;
import org.casewell.events.MonthsAssessed;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Language;
import org.casewell.rules.trace.Step;

/**
 * Reads what a result says of community engagement, for the notice of noncompliance and what
 * follows it.
 */
public final class EngagementFindings {

  private static final Set<Finding> PASSING =
      EnumSet.of(
          Finding.ENGAGEMENT_SHOWN, Finding.ENGAGEMENT_EXCLUDED, Finding.ENGAGEMENT_NOT_ENFORCED);

  /** The most that the detail of a requested item holds. */
  private static final int LONGEST_DETAIL = 500;

  private EngagementFindings() {}

  /** Whether this conclusion lets a person stay in the adult group. */
  static boolean passes(Step step) {
    return PASSING.contains(step.finding());
  }

  /** The step by which the person passed the rule, if they did. */
  static Optional<Step> passed(Assessment assessment) {
    return requireNonNull(assessment.result().trace()).stream()
        .filter(EngagementFindings::passes)
        .findFirst();
  }

  /** The months that the person has yet to show, if the result waits for that. */
  public static Optional<MonthsAssessed> monthsNeeded(Assessment assessment) {
    return question(assessment).map(EngagementFindings::monthsOf);
  }

  /** The months that a conclusion is about. An exclusion has none. */
  public static MonthsAssessed monthsOf(Step conclusion) {
    Map<String, String> values = conclusion.values();
    return new MonthsAssessed(
        Integer.parseInt(requireNonNull(values.get("months"))),
        YearMonth.parse(requireNonNull(values.get("first"))),
        YearMonth.parse(requireNonNull(values.get("last"))));
  }

  /** A notice of noncompliance must name its months: 42 CFR 435.558(c)(1)(i). */
  public static List<RequestedItem> described(
      Collection<RequestedItem> items, Assessment assessment) {
    Language language = Language.of(assessment.weighing().file().contact().language());
    String months =
        question(assessment)
            .map(
                step -> {
                  String withFigures =
                      language.tell(step, assessment.weighing().file().policy().date());
                  return withFigures.length() <= LONGEST_DETAIL ? withFigures : language.say(step);
                })
            .orElse(null);
    return items.stream()
        .map(item -> item.kind() == ItemKind.ENGAGEMENT ? item.detailed(months) : item)
        .toList();
  }

  /**
   * Coverage must end by the end of the month after the one in which the cure period ends: 42 CFR
   * 435.558(d).
   */
  static LocalDate lastLawfulDay(LocalDate cureEndedOn) {
    return YearMonth.from(cureEndedOn).plusMonths(1).atEndOfMonth();
  }

  private static Optional<Step> question(Assessment assessment) {
    return assessment.result().grounds().stream()
        .filter(step -> step.finding() == Finding.ENGAGEMENT_NEEDED)
        .findFirst();
  }
}
