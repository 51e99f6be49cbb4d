package org.casewell.events;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.UUID;

/**
 * The proof of a presumptive period was issued, or issued again because its days changed.
 *
 * @param issueId the same on every repeat of this issue
 * @param replaces whether earlier coupons of the request no longer hold
 * @param coupons empty when no presumptive day is left
 */
public record CouponsIssued(
    Household household,
    UUID requestId,
    UUID issueId,
    String hospitalId,
    String hospitalName,
    String fileLocation,
    boolean replaces,
    List<Coupon> coupons)
    implements HouseholdEvent {
  /** One page: the people of one program in one month. */
  public record Coupon(
      String documentNumber, YearMonth month, String programName, List<Holder> people) {}

  /** A person on a coupon, with the first and last day of their whole period. */
  public record Holder(
      UUID personId,
      Name name,
      String stateId,
      LocalDate birthDate,
      String codes,
      LocalDate start,
      LocalDate end) {}
}
