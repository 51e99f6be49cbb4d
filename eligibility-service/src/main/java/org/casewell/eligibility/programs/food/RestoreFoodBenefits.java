package org.casewell.eligibility.programs.food;

import static java.math.BigDecimal.ZERO;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.events.FoodDecided;
import org.casewell.rules.food.FoodDetermination;

/**
 * Makes up the months that were issued at too low an amount, in one sum and unasked: 7 CFR 273.17.
 */
@Singleton
class RestoreFoodBenefits {
  /** 7 CFR 273.17(a)(1). */
  private static final int MOST_MONTHS_BACK = 12;

  private final IssuanceRepository issuances;
  private final FoodLetters letters;

  RestoreFoodBenefits(IssuanceRepository issuances, FoodLetters letters) {
    this.issuances = issuances;
    this.letters = letters;
  }

  /** Makes up for a cut whose letter came back, and tells the household. */
  void restore(LockedCase locked, Certification certification, StartedReduction cut) {
    List<FoodDecided.MonthPaid> added = makeUp(locked, certification, cut);
    if (!added.isEmpty()) {
      letters.sendRestored(locked, certification, cut, added);
    }
  }

  /** Brings each issued month from a cut's first up to what the certification now gives. */
  List<FoodDecided.MonthPaid> makeUp(
      LockedCase locked, Certification certification, StartedReduction cut) {
    YearMonth first =
        Collections.max(
            List.of(cut.from(), YearMonth.from(locked.today()).minusMonths(MOST_MONTHS_BACK)));
    var added = new ArrayList<FoodDecided.MonthPaid>();
    for (YearMonth month = first;
        month.isBefore(certification.nextToIssue());
        month = month.plusMonths(1)) {
      BigDecimal lost = certification.amountIn(month).subtract(issuedFor(locked, month));
      if (lost.signum() > 0) {
        FoodDetermination budget = certification.in(month);
        issuances.add(
            locked,
            new Issuance(
                UUID.randomUUID(),
                locked.id(),
                certification.id(),
                locked.state(),
                month,
                false,
                budget.household().size(),
                budget.netIncome(),
                lost,
                locked.today(),
                true));
        added.add(new FoodDecided.MonthPaid(month, lost));
      }
    }
    return added;
  }

  private BigDecimal issuedFor(LockedCase locked, YearMonth month) {
    return issuances.of(locked).stream()
        .filter(issuance -> issuance.month().equals(month))
        .map(Issuance::amount)
        .reduce(ZERO, BigDecimal::add);
  }
}
