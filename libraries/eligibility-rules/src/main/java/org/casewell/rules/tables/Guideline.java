package org.casewell.rules.tables;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.MonthDay;
import org.casewell.policy.Figure;
import org.casewell.policy.NoPolicyException;
import org.casewell.policy.Policy;
import org.casewell.policy.Range;

/**
 * The poverty guideline that a state uses on a day.
 *
 * @param dueYear the year whose guideline the state has adopted by then
 */
public record Guideline(Figure<SizeTable> figure, int dueYear) {
  static final Range ONE_PERSON = Range.yearly(4_000, 60_000);

  /**
   * The adopted year's guideline, or the newest one while it is within its grace years.
   *
   * @throws NoPolicyException when there is none, or it is too old
   */
  public static Guideline inForce(Policy policy) {
    LocalDate date = policy.date();
    boolean adopted = !MonthDay.from(date).isBefore(policy.get(Settings.GUIDELINE_ADOPTED_ON));
    int dueYear = adopted ? date.getYear() : date.getYear() - 1;
    var guideline =
        new Guideline(
            policy.on(LocalDate.of(dueYear, 12, 31)).figure(Settings.POVERTY_GUIDELINE), dueYear);
    if (dueYear - guideline.year() > policy.get(Settings.GUIDELINE_GRACE_YEARS)) {
      throw new NoPolicyException(
          policy.state(),
          date,
          "the newest poverty guideline in the tables is that of " + guideline.year());
    }
    return guideline;
  }

  public int year() {
    return figure.from().getYear();
  }

  /** Whether a later guideline is due but not in the tables. */
  public boolean overdue() {
    return year() < dueYear;
  }

  public BigDecimal yearly(int householdSize) {
    return figure.value().forSize(householdSize);
  }
}
