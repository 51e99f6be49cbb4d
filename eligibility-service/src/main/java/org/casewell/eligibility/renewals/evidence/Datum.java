package org.casewell.eligibility.renewals.evidence;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.core.people.Ssn;
import org.casewell.events.Address;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.rules.facts.Engagement;
import org.casewell.rules.facts.IncomeType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
    description =
        "What a data source says of a person. A source that was checked and shows nothing reports zero.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Datum(
    @NotNull @Schema(description = "What it is about.") EvidenceKind kind,
    @NotBlank
        @Size(max = 100)
        @Schema(description = "The source, in your own words.", examples = "State wage file")
        String source,
    @NotNull
        @Schema(description = "The day it describes; not after today.", examples = "2026-08-15")
        LocalDate asOf,
    @PositiveOrZero
        @Digits(integer = 10, fraction = 2)
        @Schema(description = "Income a month.", examples = "2525")
        @Nullable BigDecimal monthlyAmount,
    @Schema(
            description =
                "The one kind of income that the source knows of. When omitted, the amount is the person's whole income.")
        @Nullable IncomeType incomeType,
    @Size(max = 100)
        @Schema(description = "The employer or bank. Amounts from different ones add up.")
        @Nullable String payer,
    @PositiveOrZero @Digits(integer = 10, fraction = 2) @Schema(description = "Money in accounts.")
        @Nullable BigDecimal amount,
    @Schema(
            description =
                "Whether the source bears out the stated citizenship or immigration status.")
        @Nullable Boolean confirmed,
    @Valid @Schema(description = "The address that the source has.") @Nullable Address address,
    @Schema(description = "The day of death.") @Nullable LocalDate dateOfDeath,
    @PositiveOrZero
        @Digits(integer = 3, fraction = 2)
        @Schema(description = "Hours of work, service or a work program in the month of asOf.")
        @Nullable BigDecimal hours,
    @Schema(description = "Was a student at least half time in that month.")
        @Nullable Boolean halfTimeStudent,
    @Schema(description = "An exclusion from community engagement.")
        Engagement.@Nullable Exclusion exclusion) {

  /**
   * Gives it as it is stored, or a 400 that names each field that its kind lacks or does not take.
   */
  Datum checked(LocalDate today) {
    var faults = new ArrayList<Fault>();
    require(faults, "monthlyAmount", monthlyAmount, kind.isIncome());
    require(faults, "amount", amount, kind == EvidenceKind.ASSETS);
    require(faults, "confirmed", confirmed, kind == EvidenceKind.CITIZENSHIP);
    require(faults, "address", address, kind == EvidenceKind.ADDRESS);
    require(faults, "dateOfDeath", dateOfDeath, kind.isDeath());
    require(
        faults,
        "hours",
        hours != null ? hours : halfTimeStudent != null ? halfTimeStudent : exclusion,
        kind == EvidenceKind.ENGAGEMENT);
    if (incomeType != null && kind != EvidenceKind.INCOME) {
      faults.add(new Fault("incomeType", "is for INCOME only"));
    }
    if (asOf.isAfter(today)) {
      faults.add(new Fault("asOf", "is after today, " + today));
    }
    if (dateOfDeath != null && dateOfDeath.isAfter(today)) {
      faults.add(new Fault("dateOfDeath", "is after today, " + today));
    }
    Refusal.unlessEmpty(faults);
    return new Datum(
        kind,
        tidy(source),
        asOf,
        cents(monthlyAmount),
        incomeType,
        payer == null ? null : tidy(payer),
        cents(amount),
        confirmed,
        address,
        dateOfDeath,
        cents(hours),
        halfTimeStudent,
        exclusion);
  }

  Optional<IncomeType> type() {
    return Optional.ofNullable(
        kind == EvidenceKind.SOCIAL_SECURITY ? IncomeType.SOCIAL_SECURITY : incomeType);
  }

  /** Its dollars or hours. */
  BigDecimal figure() {
    return requireNonNull(monthlyAmount != null ? monthlyAmount : amount != null ? amount : hours);
  }

  boolean bearsOnEngagement() {
    return kind == EvidenceKind.ENGAGEMENT
        || (kind.isIncome() && type().map(IncomeType::isMagi).orElse(true));
  }

  /** One name is one name, whatever spaces or composed letters a file has it in. */
  private static String tidy(String name) {
    return Ssn.maskIn(Normalizer.normalize(name, Normalizer.Form.NFKC))
        .replaceAll("\\s+", " ")
        .strip();
  }

  private void require(List<Fault> faults, String field, @Nullable Object value, boolean needed) {
    if (needed != (value != null)) {
      faults.add(new Fault(field, (needed ? "is required for " : "is not for ") + kind));
    }
  }

  private static @Nullable BigDecimal cents(@Nullable BigDecimal number) {
    return number == null ? null : number.setScale(2);
  }
}
