package org.casewell.eligibility.programs.food;

import static java.math.BigDecimal.ZERO;
import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNullElseGet;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.casework.appeals.Appeal;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.programs.food.Certification.MonthlyBudget;
import org.casewell.events.FoodDecided;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.policy.NoPolicyException;
import org.casewell.rules.food.FoodDetermination;
import org.casewell.rules.income.Benefits;
import org.casewell.rules.tables.FoodSettings;
import org.casewell.rules.trace.Finding;

/**
 * Decides an application for food assistance. An approval is a <i>certification</i> for some
 * months, whose details a worker can then change, or which the household can end.
 */
@ApplicationScoped
class DecideFoodApplication {
  private static final int LONGEST_FOR_ANYONE = 12;
  private static final int ELDERLY = 60;
  private static final int MONTHS_TO_DECIDE = 12;

  private final CertificationRepository certifications;
  private final RebudgetFood rebudgetFood;
  private final IssueFoodBenefits issueBenefits;
  private final FoodLetters letters;

  DecideFoodApplication(
      CertificationRepository certifications,
      RebudgetFood rebudgetFood,
      IssueFoodBenefits issueBenefits,
      FoodLetters letters) {
    this.certifications = certifications;
    this.rebudgetFood = rebudgetFood;
    this.issueBenefits = issueBenefits;
    this.letters = letters;
  }

  /** In a certification's last two months, an application is for the period after it. */
  @CaseAction
  Certification apply(RequestedCase target, FoodRequest request, IfMatch ifMatch) {
    LockedCase locked = target.edit(ifMatch);
    LocalDate earliest = locked.today().minusMonths(MONTHS_TO_DECIDE);
    LocalDate appliedOn =
        Dates.since("appliedOn", request.appliedOn(), earliest, "a year ago", locked.actor());
    request.details().check(locked.file());
    YearMonth first = firstMonth(locked, appliedOn);
    LocalDate firstDay = Dates.later(appliedOn, first.atDay(1));
    FoodDetermination result =
        rebudgetFood.budget(locked, request.details(), firstDay, request.categoricallyEligible());
    if (!result.eligible() && first.equals(YearMonth.from(appliedOn))) {
      // 7 CFR 273.10(a)(3): the same application serves for the month after.
      FoodDetermination next = budgetOr(locked, request.details(), first.plusMonths(1), result);
      if (next.eligible()) {
        first = first.plusMonths(1);
        result = next;
      }
    }
    requireNoOtherHousehold(locked, request.details(), result, first);
    Certification certification =
        certify(locked, request, appliedOn, new MonthlyBudget(first, result));
    request.checkPayroll(certification.payroll(), certification.lastMonth());
    certifications.add(locked, certification);
    letters.sendDecision(locked, certification);
    certifications.updateStandings(locked);
    issueBenefits.advance(locked);
    return certifications.get(locked, certification.id());
  }

  @CaseAction
  Certification change(RequestedCase target, UUID id, FoodRequest request, IfMatch ifMatch) {
    LockedCase locked = target.edit(ifMatch);
    Certification certification = running(locked, id);
    if (request.appliedOn() != null || request.months() != null) {
      throw Refusal.invalid(
          request.appliedOn() != null ? "appliedOn" : "months", "is for an application only");
    }
    request.details().check(locked.file());
    YearMonth month = RebudgetFood.nextMonth(certification, target.today());
    FoodDetermination result =
        rebudgetFood.budget(
            locked, request.details(), month.atDay(1), request.categoricallyEligible());
    YearMonth last = certification.lastMonth();
    request.checkPayroll(Payroll.of(result, month, last), last);
    requireNoOtherHousehold(locked, request.details(), result, month);
    locked.note("food.details-changed", "The food assistance details were changed.");
    boolean wasAppealed = certification.details().underAppeal();
    if (request.details().underAppeal() || wasAppealed) {
      locked.finishTask(TaskKind.REVIEW_BY_HAND, Appeal.FOOD_TASK);
    }
    return rebudgetFood.rebudget(
        locked, certifications.save(locked, certification.with(request.details())), !wasAppealed);
  }

  /** 7 CFR 273.13(b)(12): the household's own request needs no advance notice. */
  @CaseAction
  Certification end(RequestedCase target, UUID id) {
    LockedCase locked = target.edit();
    Certification certification = running(locked, id);
    YearMonth month = YearMonth.from(target.today()).plusMonths(1);
    FoodDetermination was = certification.in(month.minusMonths(1));
    var ended =
        new FoodDetermination(
            false,
            was.categoricallyEligible(),
            was.household(),
            List.of(),
            was.grossIncome(),
            was.netIncome(),
            ZERO,
            ZERO,
            was.policyVersion(),
            List.of(Finding.FOOD_ASKED_TO_END.with()));
    letters.send(
        locked,
        certification,
        UUID.randomUUID(),
        FoodDecided.Kind.CHANGED,
        was.benefit(),
        ended,
        month);
    // A renewal that has been approved ends too.
    for (Certification one : certifications.running(locked)) {
      letters.dropReduction(locked, one);
      rebudgetFood.save(locked, one.from(RebudgetFood.nextMonth(one, target.today()), ended));
    }
    return certifications.get(locked, id);
  }

  /**
   * Each month up to the next has its own budget. One that is known not to be eligible ends the
   * period.
   */
  private Certification certify(
      LockedCase locked, FoodRequest request, LocalDate appliedOn, MonthlyBudget first) {
    var budgets = new ArrayList<>(List.of(first));
    FoodDetermination newest = first.result();
    YearMonth last = first.from().plusMonths(months(locked, request, newest) - 1L);
    YearMonth next = YearMonth.from(locked.today()).plusMonths(1);
    for (YearMonth month = first.from().plusMonths(1);
        newest.eligible() && !month.isAfter(last) && !month.isAfter(next);
        month = month.plusMonths(1)) {
      FoodDetermination result = budgetOr(locked, request.details(), month, newest);
      if (!result.eligible()) {
        last = month.minusMonths(1);
      } else if (result.benefit().compareTo(newest.benefit()) != 0) {
        budgets.add(new MonthlyBudget(month, result));
        newest = result;
      }
    }
    return new Certification(
        UUID.randomUUID(),
        locked.id(),
        appliedOn,
        newest.eligible(),
        first.from(),
        last,
        request.details(),
        List.copyOf(budgets),
        null,
        null,
        false);
  }

  private FoodDetermination budgetOr(
      LockedCase locked, FoodDetails details, YearMonth month, FoodDetermination otherwise) {
    try {
      return rebudgetFood.budget(locked, details, month.atDay(1), null);
    } catch (NoPolicyException missing) {
      return otherwise;
    }
  }

  private Certification running(LockedCase locked, UUID id) {
    Certification certification = certifications.get(locked, id);
    if (!certification.approved()
        || certification.paidThrough().isBefore(YearMonth.from(locked.today()))
        || certification.endsOnRequest()) {
      throw Refusal.wrongState(
          "NOT_CERTIFIED", "This certification was denied or has ended. Apply again.");
    }
    return certification;
  }

  private YearMonth firstMonth(LockedCase locked, LocalDate appliedOn) {
    YearMonth applied = YearMonth.from(appliedOn);
    YearMonth paid =
        certifications.of(locked).stream()
            .filter(one -> one.approved() && !one.paidThrough().isBefore(one.firstMonth()))
            .map(Certification::paidThrough)
            .max(naturalOrder())
            .orElse(applied.minusMonths(1));
    if (paid.isAfter(applied.plusMonths(1))) {
      throw Refusal.wrongState(
          "ALREADY_CERTIFIED",
          "This case is certified through "
              + paid
              + ". Record a change, or apply in its last two months.");
    }
    return paid.isBefore(applied) ? applied : paid.plusMonths(1);
  }

  /** 7 CFR 273.10(f)(1). */
  private static int months(LockedCase locked, FoodRequest request, FoodDetermination result) {
    int months =
        requireNonNullElseGet(
            request.months(), () -> locked.policy().get(FoodSettings.CERTIFICATION_MONTHS));
    boolean hasAbleAdult =
        result.household().stream()
            .map(locked::member)
            .filter(locked.file()::isAdult)
            .map(Member::facts)
            .anyMatch(
                one ->
                    !Benefits.isDisabledForFood(one, locked.policy())
                        && one.youngerThan(ELDERLY, locked.today()));
    if (months > LONGEST_FOR_ANYONE && hasAbleAdult) {
      throw Refusal.invalid(
          "months", "can be more than 12 only when every adult is elderly or disabled");
    }
    return months;
  }

  private void requireNoOtherHousehold(
      LockedCase locked, FoodDetails details, FoodDetermination result, YearMonth from) {
    for (Member member :
        locked.where(one -> result.eligible() && result.household().contains(one.ref()))) {
      Optional<String> elsewhere = certifications.otherHousehold(locked, member, details, from);
      if (elsewhere.isPresent()) {
        throw Refusal.wrongState("IN_ANOTHER_HOUSEHOLD", elsewhere.get());
      }
    }
  }
}
