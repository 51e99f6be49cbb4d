package org.casewell.eligibility.programs.ssi;

import static java.util.Objects.requireNonNullElse;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.casewell.eligibility.core.cases.Contact;
import org.casewell.eligibility.core.people.Ssn;
import org.casewell.events.Address;
import org.casewell.events.Name;
import org.casewell.policy.State;
import org.casewell.rules.facts.Citizenship;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.SsiHistory;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
    description =
        "A change that Social Security's State Data Exchange (SDX) reports. Name the person by stateId, ssn or both. BEGAN needs ssn, state, name, birthDate, address and ssiAmount.")
public record SsiChange(
    @Size(max = 20) @Schema(description = "The person's state ID.", examples = "S100000017")
        @Nullable String stateId,
    @Pattern(regexp = Ssn.PATTERN, message = "must be nine digits, with or without dashes")
        @Schema(description = "The Social Security number that SDX has.")
        @Nullable String ssn,
    @NotNull @Schema(description = "What happened.") SsiEvent event,
    @NotNull
        @Schema(
            description =
                "The Medicaid date of a new recipient, the first day of Medicare, the first day without SSI, the day of death, or the day of the move.")
        LocalDate effectiveOn,
    @Pattern(
            regexp = "\\d{3}[ -]?\\d{2}[ -]?\\d{4}[ -]?[A-Za-z][0-9A-Za-z]{0,2}",
            message = "must be nine digits and a suffix such as C1")
        @Schema(
            description =
                "The Social Security claim number with its suffix, such as C1 for a child's benefit or W for a widow's. It is not stored.")
        @Nullable String claimNumber,
    @PositiveOrZero
        @Digits(integer = 6, fraction = 2)
        @Schema(description = "The monthly Social Security benefit from now on.", examples = "1400")
        @Nullable BigDecimal socialSecurity,
    @Schema(
            description =
                "What the State Verification and Exchange System says of it; not checked when omitted.")
        @Nullable Sves sves,
    @Schema(description = "For BEGAN, the state whose Medicaid the record is for.")
        @Nullable State state,
    @Valid @Schema(description = "For BEGAN, the name that Social Security has.")
        @Nullable Name name,
    @Schema(description = "For BEGAN, the date of birth.") @Nullable LocalDate birthDate,
    @Valid
        @Schema(
            description =
                "For BEGAN, where the letters of a new case go. An open case keeps its address.")
        @Nullable Address address,
    @Positive
        @Digits(integer = 6, fraction = 2)
        @Schema(description = "For BEGAN, the monthly SSI payment.", examples = "994")
        @Nullable BigDecimal ssiAmount,
    @Pattern(regexp = Contact.LANGUAGE, message = Contact.NOT_A_LANGUAGE)
        @Schema(
            description = "For BEGAN, the language of a new case; en when omitted.",
            examples = "es")
        @Nullable String language,
    @Schema(description = "For BEGAN, the citizenship, if the record has it.")
        @Nullable Citizenship citizenship,
    @Schema(description = "For BEGAN, whether the person has Medicare.") boolean medicare,
    @Schema(
            description =
                "For BEGAN and MEDICARE_BEGAN, whether Part A has no premium; unknown when omitted.")
        @Nullable Boolean premiumFreePartA,
    @Schema(
            description =
                "For BEGAN, a worker has found that this is none of the people with a like name and birth date.")
        boolean newPerson) {

  @Schema(
      description =
          "A change of SSI. BEGAN is a new recipient. SSN_CORRECTED needs stateId, and the right number in ssn.")
  public enum SsiEvent {
    ENDED,
    DIED,
    MOVED_OUT_OF_STATE,
    SSN_CORRECTED,
    BEGAN,
    MEDICARE_BEGAN
  }

  @Schema(description = "Whether the second federal source bears SDX out.")
  public enum Sves {
    AGREES,
    DISAGREES
  }

  private static final String CLAIM = "\\d{9}(C[0-9A-Z]|[DW][0-9A-Z]?)";

  /**
   * The benefit that the claim's suffix shows, when the claim is on another person's number.
   * Unknown with no claim.
   */
  Optional<SsiHistory.EndingBenefit> endingBenefit(Predicate<Ssn> isOwn) {
    String claim =
        requireNonNullElse(claimNumber, "").toUpperCase(Locale.ROOT).replaceAll("[\\s-]", "");
    return !claim.matches(CLAIM) || isOwn.test(new Ssn(claim.substring(0, 9)))
        ? Optional.of(SsiHistory.EndingBenefit.OTHER).filter(other -> claimNumber != null)
        : Optional.of(
            claim.charAt(9) == 'C'
                ? SsiHistory.EndingBenefit.CHILDS_BENEFIT
                : SsiHistory.EndingBenefit.WIDOWS_BENEFIT);
  }

  /** These facts with Medicare, and with what the record says of Part A. */
  Person withMedicare(Person facts) {
    return facts
        .edit()
        .medicare(true)
        .premiumFreePartA(premiumFreePartA != null ? premiumFreePartA : facts.premiumFreePartA())
        .done();
  }

  /** Leaves the numbers out. */
  @Override
  public String toString() {
    return "SsiChange[" + event + "]";
  }
}
