package org.casewell.events;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An appeal was filed or, with an outcome, ended.
 *
 * @param continued those whose coverage the appeal has kept going
 * @param food null when the appeal cannot be about food assistance
 * @param moved why the day for the decision has changed: EXPEDITED, APPELLANT or EMERGENCY
 */
public record AppealRecorded(
    Household household,
    UUID appealId,
    LocalDate filedOn,
    boolean late,
    List<Name> continued,
    LocalDate decideBy,
    @Nullable String outcome,
    @Nullable Food food,
    @Nullable String moved)
    implements HouseholdEvent {
  /** An appeal that has no bearing on food assistance, and whose deadline has not moved. */
  public AppealRecorded(
      Household household,
      UUID appealId,
      LocalDate filedOn,
      boolean late,
      List<Name> continued,
      LocalDate decideBy,
      @Nullable String outcome) {
    this(household, appealId, filedOn, late, continued, decideBy, outcome, null, null);
  }

  /**
   * The household's food assistance during the appeal.
   *
   * @param alone the case is for food assistance only
   * @param kept the monthly amount that goes on, if a cut is held back
   * @param added what has just been paid for months that were issued at the lower amount
   */
  public record Food(boolean alone, @Nullable BigDecimal kept, BigDecimal added) {}
}
