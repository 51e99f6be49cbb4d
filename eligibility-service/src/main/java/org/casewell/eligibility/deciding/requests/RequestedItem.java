package org.casewell.eligibility.deciding.requests;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.casewell.eligibility.core.cases.LastResult;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.people.Ssn;
import org.casewell.rules.PersonResult;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "Something that a household is asked for.")
public record RequestedItem(
    @NotNull @Schema(description = "The ref of the person it is about.", examples = "ana")
        String person,
    @NotNull @Schema(description = "What is asked for.") ItemKind kind,
    @Size(max = 500)
        @Schema(
            description =
                "More about it, printed as written, so in the household's language. Required for OTHER.",
            examples = "Pay stubs for May")
        @Nullable String detail) {

  @Schema(
      description =
          "What can be asked for. PROOF_OF_STATUS, of citizenship or immigration status, starts the reasonable opportunity period. More values may be added.")
  public enum ItemKind {
    INCOME,
    RESOURCES,
    SSI_HISTORY,
    RESIDENCY,
    IDENTITY,
    SSN,
    HOUSEHOLD,
    CHANGE,
    CITIZENSHIP,
    IMMIGRATION_STATUS,
    IMMIGRATION_DATE,
    PROOF_OF_STATUS,
    AREA,
    ACTIVITY_HOURS,
    ENGAGEMENT,
    OTHER_INSURANCE,
    DISABILITY,
    ACCIDENT,
    INTERVIEW,
    OTHER
  }

  private static final Map<String, ItemKind> OF_NEED =
      Map.of(
          "citizenship",
          ItemKind.CITIZENSHIP,
          "immigration",
          ItemKind.IMMIGRATION_STATUS,
          "immigration.since",
          ItemKind.IMMIGRATION_DATE,
          "area",
          ItemKind.AREA,
          "resources",
          ItemKind.RESOURCES,
          "ssiHistory",
          ItemKind.SSI_HISTORY,
          "activityHours",
          ItemKind.ACTIVITY_HOURS,
          "engagement",
          ItemKind.ENGAGEMENT);

  public static RequestedItem of(String person, ItemKind kind) {
    return new RequestedItem(person, kind, null);
  }

  /** What a result waits for. A need that is only another member's result asks nothing. */
  public static List<RequestedItem> neededBy(PersonResult result) {
    return result.needs().stream()
        .map(OF_NEED::get)
        .filter(Objects::nonNull)
        .map(kind -> new RequestedItem(result.ref(), kind, null))
        .toList();
  }

  /** The same, with any Social Security number in its detail masked. */
  public RequestedItem masked() {
    return detailed(detail == null ? null : Ssn.maskIn(detail));
  }

  public RequestedItem detailed(@Nullable String text) {
    return new RequestedItem(person, kind, text);
  }

  /**
   * Whether a member's eligibility can turn on this. Income and make-up bear on their whole
   * household.
   */
  public boolean bearsOn(Member member) {
    LastResult last = member.lastResult();
    boolean shared =
        kind == ItemKind.INCOME || kind == ItemKind.RESOURCES || kind == ItemKind.HOUSEHOLD;
    return person.equals(member.ref())
        || (shared && (last == null || last.household().contains(person)));
  }
}
