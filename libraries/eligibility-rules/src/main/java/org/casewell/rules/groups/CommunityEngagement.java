package org.casewell.rules.groups;

import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.Engagement;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.Review;
import org.casewell.rules.tables.EngagementSettings;
import org.casewell.rules.tables.RenewalSettings;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.Step;

/**
 * 42 CFR 435.556 and 435.558: the months that an adult must pass, and what follows when they do
 * not.
 */
final class CommunityEngagement {
  private static final int LONGEST_PERIOD = 36;

  private CommunityEngagement() {}

  /**
   * Only an application or a renewal looks at it, and a renewal only if it began under the rule.
   */
  static boolean isDue(Applicant applicant, Group group) {
    return applicant.policy().get(EngagementSettings.GROUPS).contains(group)
        && reviewOf(applicant.person()).occasion() != Review.Occasion.NOT_DUE
        && applicant
            .policy()
            .on(Review.rulesDay(applicant.person(), applicant.date()))
            .get(EngagementSettings.GROUPS)
            .contains(group);
  }

  static Step test(Applicant applicant, Group group) {
    Optional<Engagement.Exclusion> exclusion = Exclusions.now(applicant);
    if (exclusion.isPresent()) {
      return Finding.ENGAGEMENT_EXCLUDED.in(group, exclusion.get());
    }
    Review review = reviewOf(applicant.person());
    boolean renewal = review.occasion() == Review.Occasion.RENEWAL;
    YearMonth last = YearMonth.from(applicant.appliedOn()).minusMonths(1);
    int looked =
        renewal
            ? monthsOfPeriod(review, last, applicant.policy())
            : applicant.trace().option(EngagementSettings.APPLICATION_MONTHS);
    int needed =
        renewal
            ? Math.min(looked, applicant.trace().option(EngagementSettings.RENEWAL_MONTHS))
            : looked;
    YearMonth first = last.minusMonths(looked - 1L);
    var months = new MonthTest(applicant);
    int passed = 0;
    for (int i = 0; i < looked && passed < needed; i++) {
      passed += months.passes(first.plusMonths(i)) ? 1 : 0;
    }
    return outcome(passed == needed, review, applicant).in(group, needed, first, last);
  }

  private static Finding outcome(boolean shown, Review review, Applicant applicant) {
    if (shown) {
      return Finding.ENGAGEMENT_SHOWN;
    }
    if (!applicant.trace().option(EngagementSettings.ENFORCED)) {
      return Finding.ENGAGEMENT_NOT_ENFORCED;
    }
    boolean mayStillShow =
        review.cure() == null
            ? applicant.person().engagement() == null
            : review.cure() == Review.Cure.OPEN;
    return mayStillShow ? Finding.ENGAGEMENT_NEEDED : Finding.ENGAGEMENT_NOT_SHOWN;
  }

  private static int monthsOfPeriod(Review review, YearMonth last, Policy policy) {
    YearMonth start = review.periodStart();
    return start == null
        ? policy.get(RenewalSettings.ADULT_MONTHS)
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
