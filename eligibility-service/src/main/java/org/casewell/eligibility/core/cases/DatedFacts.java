package org.casewell.eligibility.core.cases;

import java.time.LocalDate;
import java.time.YearMonth;
import org.casewell.platform.stored.Stored;
import org.casewell.rules.facts.Frequency;
import org.casewell.rules.facts.Person;

/**
 * A member's facts from a day on.
 *
 * @param fromData a data source gave them, so they yield to what the household later says of the
 *     same days
 */
@Stored("member-facts")
public record DatedFacts(LocalDate from, Person facts, boolean fromData) {
  public DatedFacts(LocalDate from, Person facts) {
    this(from, facts, false);
  }

  public DatedFacts asFoundInData() {
    return new DatedFacts(from, facts, true);
  }

  /** Fixes one-time income in its month, so that it is not counted again in a later one. */
  public static DatedFacts of(LocalDate from, Person facts) {
    return new DatedFacts(
        from,
        facts
            .edit()
            .withIncomes(
                facts.incomes().stream()
                    .map(income -> income.fixedIn(YearMonth.from(from)))
                    .toList())
            .enrolled(null)
            .sanction(null)
            .extension(null)
            .review(null)
            .newToHousehold(null)
            .done());
  }

  /** A one-time deduction likewise counts in its own month only. */
  public Person on(LocalDate day) {
    return YearMonth.from(day).isAfter(YearMonth.from(from))
        ? facts
            .edit()
            .withDeductions(
                facts.deductions().stream()
                    .filter(deduction -> deduction.frequency() != Frequency.ONCE)
                    .toList())
            .done()
        : facts;
  }
}
