package org.casewell.eligibility.programs.food;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.casework.appeals.FoodDuringAppeal;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.events.FoodDecided;

/** Keeps food assistance at its amount from before a cut that was appealed in time. */
@Singleton
class HoldFoodCuts implements FoodDuringAppeal {
  private final CertificationRepository certifications;
  private final StartedReductionRepository started;
  private final RebudgetFood rebudgetFood;
  private final RestoreFoodBenefits restoreBenefits;
  private final FoodLetters letters;

  HoldFoodCuts(
      CertificationRepository certifications,
      StartedReductionRepository started,
      RebudgetFood rebudgetFood,
      RestoreFoodBenefits restoreBenefits,
      FoodLetters letters) {
    this.certifications = certifications;
    this.started = started;
    this.rebudgetFood = rebudgetFood;
    this.restoreBenefits = restoreBenefits;
    this.letters = letters;
  }

  @Override
  public BigDecimal holdCuts(LockedCase locked, LocalDate filedOn) {
    for (Certification certification : certifications.running(locked)) {
      Certification.Reduction waiting = certification.reduction();
      if (waiting != null && !waiting.proposedOn().isAfter(filedOn)) {
        letters.dropReduction(locked, certification);
        rebudgetFood.save(locked, certification.heldForAppeal());
      }
    }
    List<StartedReduction> inTime =
        started.of(locked).stream()
            .filter(cut -> !cut.takenBack() && !cut.proposedOn().isAfter(filedOn))
            .filter(cut -> filedOn.isBefore(cut.from().atDay(1)))
            .toList();
    BigDecimal added = BigDecimal.ZERO;
    for (StartedReduction cut : inTime) {
      added = added.add(takeBack(locked, cut));
    }
    return added;
  }

  /** An appeal that was filed in time may be recorded after the lower amount has been issued. */
  private BigDecimal takeBack(LockedCase locked, StartedReduction cut) {
    Certification was = certifications.get(locked, cut.certificationId());
    Certification restored = cut.takenBackFrom(was, null).orElse(null);
    if (restored == null || !rebudgetFood.mayRestore(locked, was, cut)) {
      return BigDecimal.ZERO;
    }
    letters.dropReduction(locked, was);
    started.save(locked, cut.returned());
    return restoreBenefits
        .makeUp(locked, rebudgetFood.save(locked, restored.heldForAppeal()), cut)
        .stream()
        .map(FoodDecided.MonthPaid::amount)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  @Override
  public Optional<BigDecimal> amountKept(LockedCase locked) {
    return held(locked).stream()
        .map(one -> one.in(RebudgetFood.nextMonth(one, locked.today())).benefit())
        .filter(amount -> amount.signum() > 0)
        .findFirst();
  }

  @Override
  public void release(LockedCase locked) {
    for (Certification one : held(locked)) {
      rebudgetFood.rebudget(
          locked, certifications.save(locked, one.with(one.details().appealed(false))));
    }
  }

  private List<Certification> held(LockedCase locked) {
    return certifications.running(locked).stream()
        .filter(one -> one.details().underAppeal())
        .toList();
  }
}
