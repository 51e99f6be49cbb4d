package org.casewell.eligibility.hospital.presumptive;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.ClientDates;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.LockedCoverage;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.ReminderHandler;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.eligibility.core.tasks.Reminder;
import org.casewell.eligibility.core.tasks.ReminderRepository;
import org.casewell.platform.access.Actor;
import org.casewell.policy.State;

/**
 * Extends and ends presumptive coverage as the patient's full Medicaid application proceeds. Under
 * 42 CFR 435.1101 a period runs on while an application that was filed in time waits, and ends,
 * with no advance notice, on the day of its decision.
 */
@Singleton
public class FollowFullApplication implements ReminderHandler {
  private final PresumptivePeriodRepository periods;
  private final IssueCoupons coupons;
  private final CaseRepository cases;

  private final ReminderRepository reminders;

  FollowFullApplication(
      PresumptivePeriodRepository periods,
      IssueCoupons coupons,
      CaseRepository cases,
      ReminderRepository reminders) {
    this.periods = periods;
    this.coupons = coupons;
    this.cases = cases;

    this.reminders = reminders;
  }

  @Override
  public Reminder.Kind kind() {
    return Reminder.Kind.PRESUMPTIVE_ENDS;
  }

  public void awaitDecision(LockedCase locked) {
    awaitDecision(locked.file(), locked.actor());
  }

  /**
   * An application may be entered after the last day's run, so the reminder is set again, on both
   * cases.
   */
  private void awaitDecision(CaseFile file, Actor actor) {
    for (Member member : file.where(member -> member.stage() == Stage.PENDING)) {
      for (PresumptivePeriod period : periodsFor(member, file.state(), member.appliedOn())) {
        LocalDate lastDay = requireNonNull(period.lastDay());
        periods.set(period, lastDay, FullApplication.PENDING);
        reminders.set(period.caseId(), kind(), period.ref(), lastDay);
        if (ClientDates.mayMove(file, cases.get(period.caseId(), actor))) {
          reminders.set(file.id(), kind(), member.ref(), lastDay);
        }
      }
    }
  }

  /**
   * Extends a month at a time, and a household's periods together, so that one set of coupons
   * follows.
   */
  @Override
  public void handle(LockedCase locked, Reminder reminder) {
    var extended = new TreeSet<>(comparing(CaseId::value));
    for (Member member : locked.members()) {
      LocalDate appliedOn = periods.waitingSince(member.id(), locked.state()).orElse(null);
      if (appliedOn == null) {
        continue;
      }
      for (PresumptivePeriod period : periodsFor(member, locked.state(), appliedOn)) {
        LocalDate lastDay = period.extendedPast(locked.today());
        periods.set(period, lastDay, FullApplication.PENDING);
        locked.coverageOf(member).grant(period.through(lastDay));
        locked.remind(kind(), member.ref(), lastDay);
        extended.add(period.caseId());
      }
    }
    issueCoupons(locked, extended, "Presumptive period extended while an application waits");
  }

  /** Ends the periods of members whose full applications have just ended. */
  public void endPeriods(LockedCase locked, Set<String> refs) {
    State state = locked.state();
    var changed = new TreeSet<>(comparing(CaseId::value));
    for (Member member : locked.where(one -> refs.contains(one.ref()))) {
      Optional<LocalDate> stillWaiting = periods.waitingSince(member.id(), state);
      for (PresumptivePeriod period : periodsFor(member, state, member.appliedOn())) {
        boolean approved = hasFullCoverage(member, locked.today());
        if (approved || stillWaiting.filter(period::takesApplicationOf).isEmpty()) {
          end(period, member, locked.coverageOf(member), approved, locked.today());
        }
        changed.add(period.caseId());
      }
    }
    issueCoupons(
        locked, changed, "Presumptive period changed by the decision on the full application");
  }

  /** After a merge or a death. Days that have passed are not taken back. */
  public void followPerson(LockedCase locked, PersonId person) {
    followAll(locked, person, locked.today());
    for (CaseFile file : cases.getAll(cases.of(person), locked.actor())) {
      if (file.presumptive()) {
        coupons.issue(
            file.id(), "Presumptive period changed with the person's record", locked.actor());
      }
    }
  }

  /**
   * Brings a person's periods into line with applications that they have not followed, ending none
   * before a day.
   */
  void followAll(LockedCase locked, PersonId person, LocalDate notBefore) {
    Actor actor = locked.actor();
    for (CaseFile file : cases.getAll(cases.of(person), actor)) {
      Member member = file.memberWho(person);
      List<PresumptivePeriod> open =
          file.presumptive() || !member.facts().applies()
              ? List.of()
              : periodsFor(member, file.state(), member.appliedOn());
      if (!open.isEmpty() && member.stage() == Stage.PENDING) {
        awaitDecision(file, actor);
      } else if (periods.waitingSince(person, file.state()).isEmpty()) {
        for (PresumptivePeriod period : open) {
          LocalDate decidedOn = periods.lastDecidedOn(file.id()).orElse(null);
          if (decidedOn != null && isEndedBy(period, member, decidedOn)) {
            LocalDate passed = Dates.earlier(notBefore, requireNonNull(period.lastDay()));
            LockedCoverage coverage = locked.coverageOf(person, file.state());
            boolean approved = hasFullCoverage(member, decidedOn);
            end(period, member, coverage, approved, Dates.later(decidedOn, passed));
          }
        }
      }
    }
  }

  /** A decision on someone who had applied and been covered before the period does not end it. */
  private static boolean isEndedBy(PresumptivePeriod period, Member member, LocalDate decidedOn) {
    LocalDate start = period.approvedOn();
    boolean earlierCase =
        member.appliedOn().isBefore(start)
            && member.coverage().days().stream().anyMatch(days -> days.start().isBefore(start));
    return !decidedOn.isBefore(start)
        && period.application() != FullApplication.WITHDRAWN
        && !earlierCase;
  }

  private void issueCoupons(LockedCase locked, Set<CaseId> hospitalCases, String why) {
    hospitalCases.forEach(caseId -> coupons.issue(caseId, why, locked.actor()));
  }

  private static boolean hasFullCoverage(Member member, LocalDate day) {
    return member.timeline().days().stream()
        .anyMatch(days -> days.program().full().isPresent() && days.reaches(day));
  }

  /**
   * The period runs through the day of the decision even if no daily run had extended it that far.
   */
  private void end(
      PresumptivePeriod period,
      Member member,
      LockedCoverage coverage,
      boolean approved,
      LocalDate decidedOn) {
    if (member.stage() == Stage.WITHDRAWN) {
      LocalDate lastDay = period.extendedPast(decidedOn.minusDays(1));
      periods.set(period, lastDay, FullApplication.WITHDRAWN);
      coverage.grant(period.through(lastDay));
      return;
    }
    Holding next = member.timeline().ongoing().orElse(null);
    LocalDate today = Dates.later(decidedOn, period.approvedOn());
    LocalDate lastDay =
        approved && next != null ? Dates.later(today, next.days().start().minusDays(1)) : today;
    periods.set(period, lastDay, approved ? FullApplication.APPROVED : FullApplication.DENIED);
    coverage.takeAway(
        held -> {
          Timeline ended =
              held.grant(period.through(lastDay))
                  .endedOn(lastDay, holding -> holding.caseId().equals(period.caseId()));
          // Limited coverage had given way to the period, and now follows it at once.
          return next == null || approved
              ? ended
              : ended.grant(next.with(next.days().over(lastDay.plusDays(1), null)));
        });
  }

  private List<PresumptivePeriod> periodsFor(Member member, State state, LocalDate appliedOn) {
    return periods.ofPerson(member.id(), state).stream()
        .filter(period -> period.takesApplicationOf(appliedOn))
        .toList();
  }
}
