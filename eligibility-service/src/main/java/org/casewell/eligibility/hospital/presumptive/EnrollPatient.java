package org.casewell.eligibility.hospital.presumptive;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.eligibility.core.tasks.Reminder;
import org.casewell.eligibility.core.tasks.ReminderRepository;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.platform.access.Actor;
import org.casewell.policy.Policy;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.tables.PresumptiveSettings;
import org.casewell.rules.trace.Category;

/** Gives one patient a presumptive period, or records why they get none. */
@Singleton
class EnrollPatient {
  private static final int PREGNANCY_DAYS = 280;

  private final PresumptivePeriodRepository periods;
  private final CareManagementHolds careManagement;
  private final CoverageTimeline timeline;
  private final ReminderRepository reminders;
  private final TaskRepository tasks;
  private final FollowFullApplication applications;

  EnrollPatient(
      PresumptivePeriodRepository periods,
      CareManagementHolds careManagement,
      CoverageTimeline timeline,
      ReminderRepository reminders,
      TaskRepository tasks,
      FollowFullApplication applications) {
    this.periods = periods;
    this.careManagement = careManagement;
    this.timeline = timeline;
    this.reminders = reminders;
    this.tasks = tasks;
    this.applications = applications;
  }

  void enroll(
      UUID requestId, Member member, NewHpeRequest.Patient patient, Policy policy, Actor actor) {
    LocalDate approvedOn = policy.date();
    LocalDate lastDay = PresumptivePeriod.endOfNextMonth(approvedOn);
    HpeEnrollment enrollment = enrollmentOf(member, patient, policy);
    if (enrollment != HpeEnrollment.ENROLLED) {
      periods.add(
          new PresumptivePeriod(
              requestId,
              member.caseId(),
              member.ref(),
              approvedOn,
              patient.category(),
              enrollment,
              null,
              null,
              false));
      return;
    }
    boolean applied =
        periods
            .waitingSince(member.id(), policy.state())
            .filter(day -> !day.isAfter(lastDay))
            .isPresent();
    boolean held = careManagement.overlaps(member.id(), approvedOn, lastDay);
    var period =
        new PresumptivePeriod(
            requestId,
            member.caseId(),
            member.ref(),
            approvedOn,
            patient.category(),
            enrollment,
            lastDay,
            applied ? FullApplication.PENDING : null,
            held);
    periods.add(period);
    timeline.edit(member.id(), policy.state(), days -> days.grant(period.through(lastDay)), actor);
    reminders.set(member.caseId(), Reminder.Kind.PRESUMPTIVE_ENDS, member.ref(), lastDay);
    if (!applied && approvedOn.isBefore(actor.today())) {
      applications.followAll(member.id(), approvedOn, actor);
    }
    if (held) {
      tasks.raise(
          member.caseId(),
          TaskKind.COUPON_HELD,
          "",
          actor.today(),
          "Someone on this request is in care management. Agree the coupon with its staff, and release it.",
          actor);
    }
  }

  private HpeEnrollment enrollmentOf(Member member, NewHpeRequest.Patient patient, Policy policy) {
    LocalDate approvedOn = policy.date();
    LocalDate died = member.person().dateOfDeath();
    if (died != null && died.isBefore(approvedOn)) {
      return HpeEnrollment.DECEASED;
    }
    if (member
        .timeline()
        .on(approvedOn)
        .flatMap(held -> held.days().program().full())
        .isPresent()) {
      return HpeEnrollment.ALREADY_COVERED;
    }
    if (member.timeline().days().stream()
        .anyMatch(
            days -> days.program() == CoverageProgram.PRESUMPTIVE && days.includes(approvedOn))) {
      return HpeEnrollment.ALREADY_PRESUMED;
    }
    List<PresumptivePeriod> others = periods.ofPerson(member.id(), policy.state());
    // One whose application still waits runs on, whether or not a daily run has said so yet.
    if (others.stream()
        .anyMatch(
            other ->
                other.application() == FullApplication.PENDING
                    && other.approvedOn().isBefore(approvedOn))) {
      return HpeEnrollment.ALREADY_PRESUMED;
    }
    // 42 CFR 435.1103(a): once for each pregnancy. A state limits other periods by time.
    boolean pregnant = patient.category() == Category.PREGNANT;
    Period apart =
        pregnant
            ? Period.ofDays(patient.newPregnancy() ? 0 : PREGNANCY_DAYS)
            : Period.ofMonths(policy.get(PresumptiveSettings.MONTHS_BETWEEN));
    boolean tooSoon =
        others.stream()
            .anyMatch(
                other ->
                    other.approvedOn().isAfter(approvedOn.minus(apart))
                        && other.approvedOn().isBefore(approvedOn.plus(apart))
                        && !other.approvedOn().equals(approvedOn)
                        && (!pregnant || other.category() == Category.PREGNANT));
    return tooSoon ? HpeEnrollment.LIMIT_REACHED : HpeEnrollment.ENROLLED;
  }
}
