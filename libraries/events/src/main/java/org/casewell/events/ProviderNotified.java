package org.casewell.events;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;

/**
 * What members owe one provider for one day, on which a spend-down is or was met.
 *
 * @param letterId the same on every repeat of this notice
 * @param corrects whether the provider has had a notice of this day before
 */
public record ProviderNotified(
    Household household,
    UUID letterId,
    Addressee provider,
    LocalDate serviceDate,
    LocalDate coveredFrom,
    LocalDate coveredThrough,
    List<MemberShare> shares,
    boolean corrects)
    implements HouseholdEvent {
  /** One member's share of the provider's charges. */
  public record MemberShare(UUID personId, Name name, String stateId, BigDecimal owes) {}
}
