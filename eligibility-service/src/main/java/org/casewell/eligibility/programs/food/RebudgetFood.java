package org.casewell.eligibility.programs.food;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.letters.AwaitsNotice;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ClosureRepository;
import org.casewell.eligibility.deciding.closure.ClosureStatus;
import org.casewell.eligibility.programs.food.Certification.Reduction;
import org.casewell.events.AdvanceNotice;
import org.casewell.events.FoodDecided;
import org.casewell.policy.NoPolicyException;
import org.casewell.rules.food.FoodApplication;
import org.casewell.rules.food.FoodBudget;
import org.casewell.rules.food.FoodDetermination;
import org.jspecify.annotations.Nullable;

/**
 * Recomputes a household's food assistance when its facts or the policy tables change. A higher
 * benefit starts next month. A lower one starts only after its letter has been mailed, and is taken
 * back if that letter is returned.
 */
@Singleton
public class RebudgetFood implements AwaitsNotice {
  private final StartedReductionRepository started;
  private final CertificationRepository certifications;
  private final PolicyEngines engines;
  private final FoodLetters letters;
  private final ClosureRepository closures;
  private final RestoreFoodBenefits restoreBenefits;
  private final TaskRepository tasks;

  RebudgetFood(
      StartedReductionRepository started,
      CertificationRepository certifications,
      PolicyEngines engines,
      FoodLetters letters,
      ClosureRepository closures,
      RestoreFoodBenefits restoreBenefits,
      TaskRepository tasks) {
    this.started = started;
    this.certifications = certifications;
    this.engines = engines;
    this.letters = letters;
    this.closures = closures;
    this.restoreBenefits = restoreBenefits;
    this.tasks = tasks;
  }

  /** Budgets each running certification again, on the case as it now stands. */
  public void rebudget(LockedCase locked) {
    certifications.running(locked).forEach(certification -> rebudget(locked, certification));
  }

  /** A cut starts with the first month after its notice period that has not been issued. */
  @Override
  public void mailed(LockedCase locked, UUID matter, LocalDate mailedOn) {
    for (Certification certification : certifications.running(locked)) {
      Reduction reduction = certification.reduction();
      if (reduction != null && reduction.id().equals(matter)) {
        YearMonth noticed =
            AdvanceNotice.firstMonthAfter(
                Dates.later(mailedOn, reduction.proposedOn()), FoodLetters.NOTICE_DAYS);
        YearMonth from = Collections.max(List.of(noticed, certification.nextToIssue()));
        save(locked, certification.from(from, reduction.result()));
        started.save(locked, StartedReduction.of(reduction, certification, from));
      }
    }
  }

  /**
   * A letter that left late, or was sent once more, may name another first month than the real one.
   */
  @Override
  public void correctLetter(LockedCase locked, UUID matter, LocalDate writtenOn) {
    YearMonth told = AdvanceNotice.firstMonthAfter(writtenOn, FoodLetters.NOTICE_DAYS);
    StartedReduction cut = started.find(locked, matter).orElse(null);
    if (cut == null || cut.takenBack() || cut.from().equals(told)) {
      return;
    }
    Certification certification = certifications.get(locked, cut.certificationId());
    FoodDetermination lower = certification.in(cut.from());
    if (lower.benefit().compareTo(cut.benefit()) != 0) {
      return;
    }
    boolean tooLate = cut.from().isAfter(certification.lastMonth());
    tell(
        locked,
        certification,
        UUID.randomUUID(),
        cut.before().benefit(),
        tooLate ? cut.before() : lower,
        tooLate ? certification.lastMonth() : cut.from());
  }

  @Override
  public Optional<String> returned(LockedCase locked, UUID matter) {
    StartedReduction cut =
        started.find(locked, matter).filter(one -> !one.takenBack()).orElse(null);
    if (cut == null) {
      return Optional.empty();
    }
    Certification was = certifications.get(locked, cut.certificationId());
    if (!mayRestore(locked, was, cut)) {
      return Optional.empty();
    }
    StartedReduction next = nextCut(locked, cut);
    started.save(locked, cut.returned());
    // If the next cut's letter comes back too, the household was told of neither cut.
    if (next != null && cut.isBelowOldAmount(next.before())) {
      started.save(locked, next.restoring(cut.before()));
    }
    Certification restored = cut.takenBackFrom(was, next).orElse(null);
    if (restored == null) {
      return Optional.empty();
    }
    restoreBenefits.restore(locked, save(locked, restored), cut);
    return Optional.ofNullable(rebudget(locked, restored).reduction())
        .filter(waiting -> waiting.id().equals(matter))
        .map(waiting -> "Its cut in food assistance is taken back: send the letter again.");
  }

  /**
   * As for a closure, mail that twice cannot be delivered no longer stops a cut: 7 CFR 273.13(c).
   */
  @Override
  public Optional<String> returnedAgain(LockedCase locked, UUID matter) {
    return Optional.empty();
  }

  /**
   * Whether someone here is also paid for on another case, so that the budget is looked at daily.
   */
  boolean awaitsAnotherHousehold(LockedCase locked) {
    return locked.anyone(
        member -> tasks.isOpen(locked.id(), TaskKind.REVIEW_BY_HAND, twoHouseholds(member)));
  }

  private static String twoHouseholds(Member member) {
    return "food " + member.ref();
  }

  private @Nullable StartedReduction nextCut(LockedCase locked, StartedReduction cut) {
    return started.of(locked).stream()
        .dropWhile(other -> !other.equals(cut))
        .skip(1)
        .filter(
            other -> !other.takenBack() && other.certificationId().equals(cut.certificationId()))
        .findFirst()
        .orElse(null);
  }

  /** Nobody may be paid twice for a month, and nothing is paid when everyone has died. */
  boolean mayRestore(LockedCase locked, Certification was, StartedReduction cut) {
    boolean appliedAgain =
        certifications.of(locked).stream()
            .filter(Certification::approved)
            .map(Certification::firstMonth)
            .anyMatch(first -> first.isAfter(was.firstMonth()) && !first.isAfter(was.lastMonth()));
    List<Member> living =
        locked.where(one -> one.isAlive() && cut.before().household().contains(one.ref()));
    YearMonth from = Collections.max(List.of(cut.from(), was.nextToIssue()));
    boolean paidElsewhere =
        living.stream()
            .anyMatch(
                one -> certifications.otherHousehold(locked, one, was.details(), from).isPresent());
    return !appliedAgain && !paidElsewhere && !living.isEmpty();
  }

  /** The first month that a change of today can reach. */
  static YearMonth nextMonth(Certification certification, LocalDate today) {
    return Collections.max(
        List.of(YearMonth.from(today).plusMonths(1), certification.firstMonth()));
  }

  FoodDetermination budget(
      LockedCase locked, FoodDetails details, LocalDate day, @Nullable Boolean indicator) {
    return FoodBudget.decide(
        engines.current().book(), details.on(day, locked.file(), Set.of(), indicator));
  }

  /**
   * Those who have been closed for leaving the state, and newcomers whom another household is still
   * paid for.
   */
  private Set<String> leftOut(LockedCase locked, Certification certification, YearMonth month) {
    var out = new HashSet<String>();
    closures.of(locked).stream()
        .filter(closure -> closure.reason() == ClosureReason.MOVED_OUT_OF_STATE)
        .filter(closure -> closure.status() == ClosureStatus.CONFIRMED)
        .filter(closure -> !closure.proposedOn().isBefore(certification.appliedOn()))
        .flatMap(closure -> closure.refs().stream())
        .filter(ref -> locked.member(ref).stage() == Stage.CLOSED)
        .forEach(out::add);
    FoodDetails details = certification.details();
    for (Member member : locked.members()) {
      boolean eatsHere =
          !member.hasLeftBy(month.atDay(1))
              && !member.facts().livesElsewhere()
              && !details.eatApart().contains(member.ref());
      Optional<String> elsewhere =
          eatsHere
              ? certifications.otherHousehold(locked, member, details, month)
              : Optional.empty();
      if (elsewhere.isEmpty()) {
        locked.finishTask(TaskKind.REVIEW_BY_HAND, twoHouseholds(member));
      } else {
        String text = elsewhere.get() + " Take them off one of the two.";
        locked.raiseTask(TaskKind.REVIEW_BY_HAND, twoHouseholds(member), locked.today(), text);
        if (!certification.in(month).household().contains(member.ref())) {
          out.add(member.ref());
        }
      }
    }
    return out;
  }

  Certification rebudget(LockedCase locked, Certification certification) {
    return rebudget(locked, certification, false);
  }

  /** An appeal that a worker has just marked also undoes a cut that began this month. */
  Certification rebudget(LockedCase locked, Certification certification, boolean justAppealed) {
    YearMonth month = nextMonth(certification, locked.today());

    if (month.isAfter(certification.lastMonth())
        || certification.paidThrough().isBefore(month.minusMonths(1))
        || certification.endsOnRequest()) {
      return certification;
    }
    try {
      Set<String> out = leftOut(locked, certification, month);
      FoodApplication facts = certification.details().on(month.atDay(1), locked.file(), out, null);
      FoodDetermination result = FoodBudget.decide(engines.current().book(), facts);
      locked.finishTask(TaskKind.REVIEW_BY_HAND, certification.id());
      return change(locked, certification, result, month, justAppealed);
    } catch (NoPolicyException missing) {
      String text =
          "Food assistance goes on at its last amount. "
              + missing.getMessage()
              + " Have the figures added to the policy.";
      locked.raiseTask(TaskKind.REVIEW_BY_HAND, certification.id(), month.atDay(1), text);
      return certification;
    }
  }

  Certification save(LockedCase locked, Certification certification) {
    certifications.save(locked, certification);
    certifications.updateStandings(locked);
    return certification;
  }

  private Certification change(
      LockedCase locked,
      Certification certification,
      FoodDetermination result,
      YearMonth month,
      boolean justAppealed) {
    FoodDetermination target = certification.target();
    FoodDetermination due = certification.in(month);
    BigDecimal paidNow = certification.in(month.minusMonths(1)).benefit();
    FoodDetermination kept =
        certification.beforeCutSince(justAppealed ? month.minusMonths(1) : month);
    if (certification.details().underAppeal() && result.benefit().compareTo(kept.benefit()) < 0) {
      letters.dropReduction(locked, certification);
      return target.equals(kept)
          ? certification
          : tell(locked, certification.from(month, kept), UUID.randomUUID(), paidNow, kept, month);
    }
    if (result.benefit().compareTo(target.benefit()) == 0) {
      // The household has been told this amount, and only the figures behind it may be new.
      return sameFigures(result, target)
          ? certification
          : save(locked, certification.withFigures(result, month));
    }
    UUID id = UUID.randomUUID();
    letters.dropReduction(locked, certification);
    // 7 CFR 273.13(b)(2): there is nobody left to give advance notice to.
    boolean allDied =
        !result.eligible()
            && due.household().stream().noneMatch(ref -> locked.member(ref).isAlive());
    if (allDied || result.benefit().compareTo(due.benefit()) >= 0) {
      return tell(locked, certification.from(month, result), id, paidNow, result, month);
    }
    YearMonth noticed = certification.newest().from();
    if (noticed.isAfter(month)
        && result.benefit().compareTo(certification.in(noticed).benefit()) >= 0) {
      // A deeper cut has had its notice, so this one can take its place.
      return tell(locked, certification.from(noticed, result), id, paidNow, result, noticed);
    }
    awaitMailing(locked, id, "food assistance");
    var cut = new Reduction(id, locked.today(), result);
    Certification waiting = certification.from(month, due).awaiting(cut);
    return tell(locked, waiting, id, due.benefit(), result, null);
  }

  private Certification tell(
      LockedCase locked,
      Certification certification,
      UUID id,
      BigDecimal was,
      FoodDetermination result,
      @Nullable YearMonth from) {
    letters.send(locked, certification, id, FoodDecided.Kind.CHANGED, was, result, from);
    return save(locked, certification);
  }

  private static boolean sameFigures(FoodDetermination one, FoodDetermination other) {
    return one.netIncome().compareTo(other.netIncome()) == 0
        && one.household().equals(other.household())
        && one.underWorkRules().equals(other.underWorkRules())
        && one.categoricallyEligible() == other.categoricallyEligible();
  }
}
