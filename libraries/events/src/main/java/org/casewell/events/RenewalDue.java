package org.casewell.events;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Data alone did not renew some members, and the household gets a packet.
 *
 * @param inquiry what is missing; its id is the packet's
 * @param reapplication the packet is an application for a new period
 * @param endsByItself coverage ends with the period, and needs no other notice
 * @param results who has been renewed from data
 */
public record RenewalDue(
    Household household,
    Inquiry inquiry,
    LocalDate periodEnd,
    boolean reapplication,
    boolean endsByItself,
    List<Prefilled> people,
    Results results)
    implements HouseholdEvent {
  /**
   * What the agency has on file of one person. Income is monthly.
   *
   * @param renewing the packet is needed for this person's own coverage
   * @param resources given only when they are asked for
   * @param tax null when the person has said nothing of taxes
   */
  public record Prefilled(
      UUID personId,
      Name name,
      LocalDate birthDate,
      boolean renewing,
      @Nullable BigDecimal statedIncome,
      @Nullable BigDecimal foundIncome,
      @Nullable BigDecimal resources,
      @Nullable TaxPlans tax) {
    public Prefilled(
        UUID personId,
        Name name,
        LocalDate birthDate,
        boolean renewing,
        @Nullable BigDecimal statedIncome,
        @Nullable BigDecimal foundIncome,
        @Nullable BigDecimal resources) {
      this(personId, name, birthDate, renewing, statedIncome, foundIncome, resources, null);
    }
  }

  /** Whether a person expects to file a federal return, and whom they claim on it. */
  public record TaxPlans(boolean files, boolean jointly, List<Name> dependants) {}
}
