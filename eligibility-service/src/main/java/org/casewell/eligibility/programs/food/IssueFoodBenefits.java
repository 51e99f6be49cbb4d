package org.casewell.eligibility.programs.food;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.events.FoodDecided.Kind;
import org.casewell.rules.food.FoodDetermination;

/**
 * The daily run's step for food assistance. Issues each month's benefit once, from the month's
 * first day on, and writes to the household before its certification expires.
 */
@Singleton
public class IssueFoodBenefits {
  private final CertificationRepository certifications;
  private final IssuanceRepository issuances;
  private final RebudgetFood rebudgetFood;
  private final FoodLetters letters;

  IssueFoodBenefits(
      CertificationRepository certifications,
      IssuanceRepository issuances,
      RebudgetFood rebudgetFood,
      FoodLetters letters) {
    this.certifications = certifications;
    this.issuances = issuances;
    this.rebudgetFood = rebudgetFood;
    this.letters = letters;
  }

  /** It is safe to do twice, and catches up after missed months. */
  public void advance(LockedCase locked) {
    for (Certification before : certifications.running(locked)) {
      Certification after = rebudgetFood.rebudget(locked, issue(locked, before));
      if (!after.expiryTold()
          && after.paidThrough().equals(after.lastMonth())
          && !locked.today().isBefore(expiryNoticeOn(after))
          && !locked.today().isAfter(after.lastMonth().atEndOfMonth())
          && certifications.running(locked).stream()
              .noneMatch(later -> later.firstMonth().isAfter(before.lastMonth()))) {
        FoodDetermination last = after.in(after.lastMonth());
        UUID id = UUID.randomUUID();
        letters.send(locked, after, id, Kind.EXPIRING, last.benefit(), last, after.lastMonth());
        certifications.save(locked, after.toldOfExpiry());
      }
    }
  }

  public Stream<LocalDate> nextDays(LockedCase locked) {
    YearMonth now = YearMonth.from(locked.today());
    boolean goesOn =
        locked.anyone(member -> member.food() != null && member.food().through().isAfter(now));
    if (!goesOn) {
      return Stream.empty();
    }
    return Stream.of(
        rebudgetFood.awaitsAnotherHousehold(locked)
            ? locked.today().plusDays(1)
            : now.plusMonths(1).atDay(1));
  }

  /** 7 CFR 273.14(b)(1): in the month before the last. */
  private static LocalDate expiryNoticeOn(Certification certification) {
    return certification.lastMonth().minusMonths(1).atDay(1);
  }

  /** A unique index on case and month stands behind this. */
  private Certification issue(LockedCase locked, Certification certification) {
    Certification issued = certification;
    for (YearMonth month = certification.nextToIssue();
        !month.isAfter(certification.paidThrough()) && !month.atDay(1).isAfter(locked.today());
        month = month.plusMonths(1)) {
      FoodDetermination budget = certification.in(month);
      boolean initial = month.equals(certification.firstMonth()) && certification.isInitial();
      BigDecimal amount = certification.amountIn(month);
      if (amount.signum() > 0) {
        issuances.add(
            locked,
            new Issuance(
                UUID.randomUUID(),
                locked.id(),
                certification.id(),
                locked.state(),
                month,
                initial,
                budget.household().size(),
                budget.netIncome(),
                amount,
                locked.today(),
                false));
      }
      issued = issued.issued(month);
    }
    return certifications.save(locked, issued);
  }
}
