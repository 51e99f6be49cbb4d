package org.casewell.eligibility.programs.food;

import jakarta.enterprise.event.Observes;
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
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.FactsChanged;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.eligibility.deciding.closure.ClosureConfirmed;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ClosureRepository;
import org.casewell.eligibility.deciding.closure.ClosureStatus;
import org.casewell.events.AdvanceNotice;
import org.casewell.events.FoodDecided;
import org.casewell.platform.access.Actor;
import org.casewell.policy.NoPolicyException;
import org.casewell.rules.food.FoodBudget;
import org.casewell.rules.food.FoodDetermination;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a certification's budget in line with the facts and the tables. More holds from next month,
 * and less only after its letter is mailed. The caller holds the case's lock.
 */
@Singleton
public class RebudgetFood {
  private final CaseRepository cases;
  private final CertificationRepository certifications;
  private final PolicyEngines engines;
  private final FoodLetters notices;
  private final TaskRepository tasks;
  private final ClosureRepository closures;

  RebudgetFood(
      CaseRepository cases,
      CertificationRepository certifications,
      PolicyEngines engines,
      FoodLetters notices,
      TaskRepository tasks,
      ClosureRepository closures) {
    this.cases = cases;
    this.certifications = certifications;
    this.engines = engines;
    this.notices = notices;
    this.tasks = tasks;
    this.closures = closures;
  }

  void onChange(@Observes FactsChanged changed) {
    followAll(changed.caseId(), changed.actor());
  }

  void onClosure(@Observes ClosureConfirmed closed) {
    followAll(closed.caseId(), closed.actor());
  }

  private void followAll(UUID caseId, Actor actor) {
    if (certifications.of(caseId).isEmpty()) {
      return;
    }
    CaseFile file = cases.get(caseId, actor);
    certifications.running(file).forEach(certification -> follow(file, certification, actor));
  }

  /** Starts a reduction whose letter has gone out. Any other id is passed over. */
  public void mailed(CaseFile file, UUID id, LocalDate mailedOn) {
    for (Certification certification : certifications.running(file)) {
      Certification.Reduction reduction = certification.reduction();
      if (reduction != null && reduction.id().equals(id)) {
        YearMonth from =
            AdvanceNotice.firstMonthAfter(
                Dates.later(mailedOn, reduction.proposedOn()), FoodLetters.NOTICE_DAYS);
        save(
            file,
            certification.from(
                Collections.max(List.of(from, certification.nextToIssue())), reduction.result()));
      }
    }
  }

  /** The first month that a change of today can reach. */
  static YearMonth nextMonth(Certification certification, LocalDate today) {
    return Collections.max(
        List.of(YearMonth.from(today).plusMonths(1), certification.firstMonth()));
  }

  FoodDetermination budget(
      CaseFile file, FoodDetails details, LocalDate day, @Nullable Boolean indicator) {
    return FoodBudget.decide(engines.current().book(), details.on(day, file, Set.of(), indicator));
  }

  /**
   * Those who have been closed for leaving the state, and newcomers whom another household is still
   * paid for.
   */
  private Set<String> leftOut(
      CaseFile file, Certification certification, YearMonth month, Actor actor) {
    var out = new HashSet<String>();
    closures.of(file.id()).stream()
        .filter(
            closure ->
                closure.reason() == ClosureReason.MOVED_OUT_OF_STATE
                    && closure.status() == ClosureStatus.CONFIRMED
                    && !closure.proposedOn().isBefore(certification.appliedOn()))
        .flatMap(closure -> closure.refs().stream())
        .filter(ref -> file.member(ref).stage() == Stage.CLOSED)
        .forEach(out::add);
    for (Member member :
        file.where(
            one ->
                !one.hasLeftBy(month.atDay(1))
                    && !one.facts().livesElsewhere()
                    && !certification.details().eatApart().contains(one.ref()))) {
      certifications
          .otherHousehold(member, certification.details(), month, actor)
          .ifPresent(
              where -> {
                tasks.raise(
                    file.id(),
                    TaskKind.REVIEW_BY_HAND,
                    "food " + member.ref(),
                    actor.today(),
                    where + " Take them off one of the two.",
                    actor);
                if (!certification.in(month).household().contains(member.ref())) {
                  out.add(member.ref());
                }
              });
    }
    return out;
  }

  Certification follow(CaseFile file, Certification certification, Actor actor) {
    YearMonth month = nextMonth(certification, actor.today());

    if (month.isAfter(certification.lastMonth())
        || certification.paidThrough().isBefore(month.minusMonths(1))
        || certification.endsOnRequest()) {
      return certification;
    }
    try {
      return change(
          file,
          certification,
          FoodBudget.decide(
              engines.current().book(),
              certification
                  .details()
                  .on(month.atDay(1), file, leftOut(file, certification, month, actor), null)),
          month,
          actor);
    } catch (NoPolicyException missing) {
      tasks.raise(
          file.id(),
          TaskKind.REVIEW_BY_HAND,
          certification.id(),
          month.atDay(1),
          "Food assistance goes on at its last amount. " + missing.getMessage(),
          actor);
      return certification;
    }
  }

  Certification save(CaseFile file, Certification certification) {
    certifications.replace(certification);
    certifications.updateStandings(file);
    return certification;
  }

  void dropReduction(Certification certification, Actor actor) {
    Optional.ofNullable(certification.reduction())
        .ifPresent(
            reduction ->
                tasks.finish(
                    certification.caseId(), TaskKind.NOTICE_UNMAILED, reduction.id(), actor));
  }

  private Certification change(
      CaseFile file,
      Certification certification,
      FoodDetermination result,
      YearMonth month,
      Actor actor) {
    FoodDetermination target = certification.target();
    FoodDetermination due = certification.in(month);
    BigDecimal paidNow = certification.in(month.minusMonths(1)).benefit();
    FoodDetermination kept = certification.beforeCutSince(month.minusMonths(1));
    if (certification.details().underAppeal() && result.benefit().compareTo(kept.benefit()) < 0) {
      dropReduction(certification, actor);
      return target.equals(kept)
          ? certification
          : tell(
              file,
              certification.from(month, kept),
              UUID.randomUUID(),
              paidNow,
              kept,
              month,
              actor);
    }
    if (result.benefit().compareTo(target.benefit()) == 0) {
      // The household has been told this amount, and only the figures behind it may be new.
      Certification.Reduction waiting = certification.reduction();
      return sameFigures(result, target)
          ? certification
          : save(
              file,
              waiting != null
                  ? certification.awaiting(
                      new Certification.Reduction(waiting.id(), waiting.proposedOn(), result))
                  : certification.from(
                      Collections.max(List.of(month, certification.newest().from())), result));
    }
    UUID id = UUID.randomUUID();
    dropReduction(certification, actor);
    // 7 CFR 273.13(b)(2): there is nobody left to give advance notice to.
    boolean allDied =
        !result.eligible() && due.household().stream().noneMatch(ref -> file.member(ref).isAlive());
    if (allDied || result.benefit().compareTo(due.benefit()) >= 0) {
      return tell(file, certification.from(month, result), id, paidNow, result, month, actor);
    }
    YearMonth noticed = certification.newest().from();
    if (noticed.isAfter(month)
        && result.benefit().compareTo(certification.in(noticed).benefit()) >= 0) {
      // A deeper cut has had its notice, so this one can take its place.
      return tell(file, certification.from(noticed, result), id, paidNow, result, noticed, actor);
    }
    tasks.awaitMailing(file.id(), id, "food assistance", actor);
    return tell(
        file,
        certification
            .from(month, due)
            .awaiting(new Certification.Reduction(id, actor.today(), result)),
        id,
        due.benefit(),
        result,
        null,
        actor);
  }

  private Certification tell(
      CaseFile file,
      Certification certification,
      UUID id,
      BigDecimal was,
      FoodDetermination result,
      @Nullable YearMonth from,
      Actor actor) {
    notices.send(file, certification, id, FoodDecided.Kind.CHANGED, was, result, from, actor);
    return save(file, certification);
  }

  private static boolean sameFigures(FoodDetermination one, FoodDetermination other) {
    return one.netIncome().compareTo(other.netIncome()) == 0
        && one.household().equals(other.household())
        && one.underWorkRules().equals(other.underWorkRules())
        && one.categoricallyEligible() == other.categoricallyEligible();
  }
}
