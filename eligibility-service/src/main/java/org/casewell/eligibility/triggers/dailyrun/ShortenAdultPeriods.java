package org.casewell.eligibility.triggers.dailyrun;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.deciding.decision.AnnounceDecision;
import org.casewell.eligibility.renewals.renewal.RenewalFile;
import org.casewell.events.MemberResult;
import org.casewell.policy.Policy;
import org.casewell.rules.tables.Procedures;
import org.casewell.rules.tables.RenewalSettings;
import org.casewell.rules.tables.Settings;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.Step;

/**
 * Shortens the running certification periods of the adult group, in a state that applies the new
 * length at once: CMS letter SMD 26-001, option 1.
 */
@Singleton
class ShortenAdultPeriods implements DailyStep {
  private final AnnounceDecision announceDecision;

  ShortenAdultPeriods(AnnounceDecision announceDecision) {
    this.announceDecision = announceDecision;
  }

  /** The new end leaves time for a packet and a notice. */
  @Override
  public void act(LockedCase locked, RenewalFile before) {
    Policy policy = before.policy();
    if (!policy.get(RenewalSettings.SHORTENS)) {
      return;
    }
    int months = policy.get(RenewalSettings.ADULT_MONTHS);
    int leadDays = policy.get(RenewalSettings.RESPONSE_DAYS) + policy.get(Procedures.NOTICE_DAYS);
    LocalDate soonest = YearMonth.from(locked.today().plusDays(leadDays)).atEndOfMonth();

    var news = new ArrayList<MemberNews>();
    for (Member member : adults(before)) {
      LocalDate was = requireNonNull(member.renewalDue());
      LocalDate due =
          Dates.later(before.periodStart(member).plusMonths(months - 1L).atEndOfMonth(), soonest);
      if (due.isBefore(was) && months < policy.get(Settings.CERTIFICATION_MONTHS)) {
        locked.update(member, edit -> edit.renewalDue(due));
        List<Step> grounds = List.of(Finding.PERIOD_SHORTENED.with(months, was, due));
        news.add(MemberNews.of(member.ref(), MemberResult.Result.CHANGED, grounds, locked.today()));
        String move = "'s renewal moves from " + was + " to " + due + ".";
        locked.note("renewal.moved", member.name().full() + move);
      }
    }
    if (!news.isEmpty()) {
      announceDecision.sendResults(locked, news);
    }
  }

  /** The day on which the rule takes effect, when that is within someone's period. */
  @Override
  public Stream<LocalDate> days(LockedCase locked, RenewalFile renewalFile) {
    return adults(renewalFile).stream()
        .map(member -> renewalFile.policy().on(requireNonNull(member.renewalDue())))
        .filter(then -> then.get(RenewalSettings.SHORTENS))
        .map(
            then ->
                Dates.later(
                    then.figure(RenewalSettings.SHORTENS).from(),
                    then.figure(RenewalSettings.ADULT_MONTHS).from()))
        .filter(renewalFile.today()::isBefore);
  }

  private static List<Member> adults(RenewalFile renewalFile) {
    return renewalFile.betweenRenewals().stream()
        .filter(
            member ->
                member.renewalDue() != null
                    && member.lastResult() != null
                    && member.lastResult().group() == Group.ADULT
                    && !member.facts().americanIndian())
        .toList();
  }
}
