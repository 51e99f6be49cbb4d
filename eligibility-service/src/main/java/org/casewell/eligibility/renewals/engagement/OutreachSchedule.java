package org.casewell.eligibility.renewals.engagement;

import java.time.LocalDate;
import java.util.Set;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.policy.Policy;
import org.casewell.rules.tables.EngagementChoices;
import org.casewell.rules.tables.EngagementSettings;
import org.jspecify.annotations.Nullable;

/**
 * Says when the outreach notice must go alone: when it first falls due, when the state adopts
 * hardships, and when a hardship begins in the person's county (42 CFR 435.561). Stores nothing.
 *
 * @param policy the state's, today
 * @param changes the days on which the state's policy changes
 */
record OutreachSchedule(Policy policy, Set<LocalDate> changes) {

  /** Whether a member who is owed the notice has not had it since the latest occasion. */
  boolean isDue(Member member, @Nullable LocalDate lastGivenOn) {
    return lastGivenOn == null
        || changes.stream()
            .anyMatch(
                day ->
                    day.isAfter(lastGivenOn)
                        && !day.isAfter(policy.date())
                        && hardshipBegins(day, member));
  }

  /** The occasions that are still to come for someone in the adult group. */
  Stream<LocalDate> daysAhead(Member member) {
    return Stream.concat(
        EngagementChoices.of(policy).outreachDue().stream().filter(policy.date()::isBefore),
        changes.stream().filter(day -> day.isAfter(policy.date()) && hardshipBegins(day, member)));
  }

  /**
   * Hardships that are offered from the rule's first day are no news: the first notice told of
   * them.
   */
  private boolean hardshipBegins(LocalDate day, Member member) {
    Policy after = policy.on(day);
    if (!offersHardships(after)) {
      return false;
    }
    Policy before = policy.on(day.minusDays(1));
    boolean adopted = !offersHardships(before) && !EngagementChoices.of(before).groups().isEmpty();
    return adopted || (countyHasHardship(member, after) && !countyHasHardship(member, before));
  }

  private static boolean offersHardships(Policy then) {
    EngagementChoices choices = EngagementChoices.of(then);
    return choices.hardships() && !choices.groups().isEmpty();
  }

  private static boolean countyHasHardship(Member member, Policy then) {
    return offersHardships(then)
        && EngagementSettings.countyHardship(member.knownOn(then.date()).county(), then)
            .isPresent();
  }
}
