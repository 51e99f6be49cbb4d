package org.casewell.rules.groups;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.casewell.policy.Policy;
import org.casewell.policy.Setting;
import org.casewell.rules.facts.Engagement;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.Review;
import org.casewell.rules.tables.EngagementChoices;
import org.casewell.rules.tables.EngagementSettings;
import org.casewell.rules.tables.RenewalSettings;
import org.casewell.rules.tables.Revision;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.Step;

/**
 * 42 CFR 435.556 and 435.558: the months that an adult must pass, and what follows when they do
 * not.
 */
final class CommunityEngagement {
  private static final int LONGEST_PERIOD = 36;

  /** The months that are assessed, and how many of them the state asks for. */
  private record LookBack(YearMonth last, int months, int asked) {
    YearMonth first() {
      return last.minusMonths(months - 1L);
    }

    int needed() {
      return Math.min(months, asked);
    }
  }

  private CommunityEngagement() {}

  /**
   * A renewal looks at it only if it began under the rule, and a check only where the state makes
   * them.
   */
  static boolean isDue(Applicant applicant, Group group) {
    Policy policy = applicant.policy();
    var choices = EngagementChoices.of(policy);
    choices.unconfirmed().forEach(applicant.trace()::add);
    Review.Occasion occasion = reviewOf(applicant.person()).occasion();
    return choices.groups().contains(group)
        && occasion != Review.Occasion.NOT_DUE
        && (occasion != Review.Occasion.CHECK || choices.checkEveryMonths() > 0)
        && EngagementChoices.of(policy.on(Review.rulesDay(applicant.person(), applicant.date())))
            .groups()
            .contains(group);
  }

  static Step test(Applicant applicant, Group group) {
    boolean revised = Revision.SECOND.appliesUnder(applicant.policy());
    Engagement.Exclusion exclusion = Exclusions.now(applicant).orElse(null);
    if (exclusion != null) {
      return revised
          ? Finding.ENGAGEMENT_EXCLUDED.in(group, exclusion, exclusion)
          : Finding.ENGAGEMENT_EXCLUDED.in(group, exclusion);
    }
    Review review = reviewOf(applicant.person());
    var choices = EngagementChoices.of(applicant.policy());
    LookBack lookBack = lookBack(review, applicant, choices);
    var months = new MonthTest(applicant);
    int passed = 0;
    for (int i = 0; i < lookBack.months() && passed < lookBack.needed(); i++) {
      passed += months.passes(lookBack.first().plusMonths(i)) ? 1 : 0;
    }
    Finding outcome = outcome(passed == lookBack.needed(), review, applicant);
    return revised
        ? outcome
            .in(
                group,
                lookBack.needed(),
                lookBack.first(),
                lookBack.last(),
                lookBack.first() + "/" + lookBack.last(),
                choices.income(),
                choices.hours())
            .noting(outcome == Finding.ENGAGEMENT_SHOWN ? Map.of() : months.shortfalls())
        : outcome.in(group, lookBack.needed(), lookBack.first(), lookBack.last());
  }

  private static LookBack lookBack(Review review, Applicant applicant, EngagementChoices choices) {
    Policy policy = applicant.policy();
    YearMonth last = YearMonth.from(applicant.appliedOn()).minusMonths(1);
    if (review.occasion() == Review.Occasion.CHECK) {
      return new LookBack(
          last, monthsOfPeriod(review, last, choices.checkEveryMonths()), choices.checkMonths());
    }
    if (review.occasion() == Review.Occasion.RENEWAL) {
      return new LookBack(
          last,
          monthsOfPeriod(review, last, policy.get(RenewalSettings.ADULT_MONTHS)),
          noted(EngagementSettings.RENEWAL_MONTHS, choices.renewalMonths(), applicant));
    }
    // 42 CFR 435.558(f): a late answer counts as an application made on its own day.
    LocalDate applied =
        Revision.SECOND.appliesUnder(policy)
            ? Review.rulesDay(applicant.person(), applicant.appliedOn())
            : applicant.appliedOn();
    int months =
        noted(EngagementSettings.APPLICATION_MONTHS, choices.applicationMonths(), applicant);
    return new LookBack(YearMonth.from(applied).minusMonths(1), months, months);
  }

  /**
   * The trace names a default only if it was used, and not when a published choice took its place.
   */
  static <T> T noted(Setting<T> setting, T chosen, Applicant applicant) {
    return chosen.equals(applicant.policy().get(setting))
        ? applicant.trace().option(setting)
        : chosen;
  }

  private static Finding outcome(boolean shown, Review review, Applicant applicant) {
    if (shown) {
      return Finding.ENGAGEMENT_SHOWN;
    }
    if (!noted(
        EngagementSettings.ENFORCED,
        EngagementChoices.of(applicant.policy()).enforced(),
        applicant)) {
      return Finding.ENGAGEMENT_NOT_ENFORCED;
    }
    boolean mayStillShow =
        review.cure() == null
            ? applicant.person().engagement() == null
            : review.cure() == Review.Cure.OPEN;
    return mayStillShow ? Finding.ENGAGEMENT_NEEDED : Finding.ENGAGEMENT_NOT_SHOWN;
  }

  private static int monthsOfPeriod(Review review, YearMonth last, int usual) {
    YearMonth start = review.periodStart();
    return start == null
        ? usual
        : (int) Math.max(1, Math.min(LONGEST_PERIOD, ChronoUnit.MONTHS.between(start, last) + 1));
  }

  private static Review reviewOf(Person person) {
    return requireNonNullElse(
        person.review(),
        person.enrolled() != null || person.alreadyEnrolled()
            ? Review.NOT_DUE
            : Review.builder(Review.Occasion.APPLICATION).build());
  }
}
