package org.casewell.eligibility.hospital.presumptive;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.tasks.Reminder;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.hospital.presumptive.NewHpeRequest.Patient;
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

  private final FollowFullApplication applications;

  EnrollPatient(
      PresumptivePeriodRepository periods,
      CareManagementHolds careManagement,
      FollowFullApplication applications) {
    this.periods = periods;
    this.careManagement = careManagement;
    this.applications = applications;
  }

  void enroll(LockedCase locked, UUID requestId, Patient patient, Policy policy) {
    Member member = locked.member(patient.ref());
    LocalDate approvedOn = policy.date();
    LocalDate lastDay = PresumptivePeriod.endOfNextMonth(approvedOn);
    HpeEnrollment enrollment = enrollmentOf(member, patient, policy);
    boolean enrolled = enrollment == HpeEnrollment.ENROLLED;
    boolean applied =
        enrolled
            && periods
                .waitingSince(member.id(), policy.state())
                .filter(day -> !day.isAfter(lastDay))
                .isPresent();
    boolean held = enrolled && careManagement.overlaps(member.id(), approvedOn, lastDay);
    var period =
        new PresumptivePeriod(
            requestId,
            member.caseId(),
            member.ref(),
            approvedOn,
            patient.category(),
            enrollment,
            enrolled ? lastDay : null,
            applied ? FullApplication.PENDING : null,
            held);
    periods.add(period);
    if (!enrolled) {
      return;
    }
    locked.coverageOf(member).grant(period.through(lastDay));
    locked.remind(Reminder.Kind.PRESUMPTIVE_ENDS, member.ref(), lastDay);
    if (!applied && approvedOn.isBefore(locked.today())) {
      applications.followAll(locked, member.id(), approvedOn);
    }
    if (held) {
      locked.raiseTask(
          TaskKind.COUPON_HELD,
          "",
          locked.today(),
          "Someone on this request is in care management. Agree the coupon with its staff, and release it.");
    }
  }

  private HpeEnrollment enrollmentOf(Member member, Patient patient, Policy policy) {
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
            .filter(other -> !pregnant || other.category() == Category.PREGNANT)
            .map(PresumptivePeriod::approvedOn)
            .filter(day -> day.isAfter(approvedOn.minus(apart)) && !day.equals(approvedOn))
            .anyMatch(day -> day.isBefore(approvedOn.plus(apart)));
    return tooSoon ? HpeEnrollment.LIMIT_REACHED : HpeEnrollment.ENROLLED;
  }
}
