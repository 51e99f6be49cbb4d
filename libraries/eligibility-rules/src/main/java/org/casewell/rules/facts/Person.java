package org.casewell.rules.facts;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What is known about one person. */
@CitizenshipOfApplicants
@Schema(
    description =
        "One person's facts. An omitted yes/no fact means no, except where it says otherwise.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Person(
    @NotBlank
        @Size(max = 64)
        @Schema(
            description =
                "Your name for this person, unique in the request. It is stored and echoed, so never use a Social Security number.",
            examples = "ana")
        String ref,
    @NotNull @Schema(description = "Date of birth.", examples = "1990-04-02") LocalDate birthDate,
    @Schema(description = "Whether this person wants coverage. True when omitted.")
        @Nullable Boolean applying,
    @Schema(description = "Required of applicants only. A US national is a CITIZEN.")
        @Nullable Citizenship citizenship,
    @Valid @Schema(description = "A noncitizen's status. Unknown when omitted.")
        @Nullable Immigration immigration,
    @Schema(description = "Ref of the spouse. One of the two naming the other is enough.")
        @Nullable String spouse,
    @Size(max = 4)
        @Schema(
            description =
                "Refs of birth or adoptive parents. Step-parents and siblings are derived.")
        List<String> parents,
    @Schema(
            description =
                "Ref of the relative, not a parent, who lives with this child and has the main care.")
        @Nullable String caretaker,
    @Schema(
            description =
                "Has a home apart from the others. Being away for school, work or treatment does not count. Those who live elsewhere are taken to live with each other.")
        boolean livesElsewhere,
    @Schema(description = "Whether this person is a resident of the state. True when omitted.")
        @Nullable Boolean livesInState,
    @Schema(
            description =
                "The part of the state, where limits differ by area; the policy route lists the names.",
            examples = "GROUP_1")
        @Size(max = 64)
        @Nullable String area,
    @Valid @Schema(description = "Tax plans for the year. Does not file when omitted.")
        @Nullable Tax tax,
    @Size(max = 30) @Schema(description = "Income before tax. None when omitted.")
        List<@Valid Income> incomes,
    @Size(max = 30) @Schema(description = "Amounts that reduce adjusted gross income.")
        List<@Valid Deduction> deductions,
    @Digits(integer = 10, fraction = 2)
        @Schema(
            description =
                "MAGI expected for the whole calendar year, if the incomes do not tell it. Used for gap filling only.",
            examples = "14000")
        @Nullable BigDecimal yearlyIncome,
    @Size(max = 30)
        @Schema(
            description =
                "What this person owns. MAGI groups have no resource test. Unknown when omitted.")
        @Nullable List<@Valid Resource> resources,
    @Valid @Schema(description = "A current pregnancy.") @Nullable Pregnancy pregnancy,
    @Valid @Schema(description = "A past pregnancy during which this person was enrolled.")
        @Nullable Postpartum postpartum,
    @Schema(
            description =
                "For a baby: the program that covered the mother for the birth. Emergency Medicaid counts as MEDICAID.")
        @Nullable Program motherCoveredBy,
    @Valid @Schema(description = "Given when this person was in foster care and on Medicaid at 18.")
        @Nullable FormerFosterCare formerFosterCare,
    @Schema(
            description =
                "A full-time student. At 18, in secondary school or its vocational equivalent.")
        boolean student,
    @Schema(description = "Entitled to Medicare Part A or enrolled in Part B.") boolean medicare,
    @Schema(description = "Blind or disabled.") boolean disabled,
    @Schema(
            description =
                "Has a job-based, bought or military health plan. Access to the Indian Health Service is not insurance.")
        boolean otherInsurance,
    @Schema(description = "Could join a state employee health plan through a family member.")
        boolean stateEmployeePlan,
    @Schema(description = "Already has Medicaid or CHIP. Matters for a child who is not applying.")
        boolean alreadyEnrolled,
    @Schema(description = "Held in a prison, jail or other public institution.")
        boolean incarcerated,
    @Min(0)
        @Max(744)
        @Schema(
            description =
                "Hours a month of work, study or service, for a waiver group that asks for them. Unknown when omitted.")
        @Nullable Integer activityHours,
    @Valid
        @Schema(
            description =
                "Coverage that this person has now. On a case it is taken from the timeline instead.")
        @Nullable Enrolled enrolled,
    @Schema(description = "A sanction in force. On a case it is taken from the sanctions instead.")
        @Nullable SanctionReason sanction,
    @Schema(description = "Receives title IV-E foster care, guardianship or adoption assistance.")
        boolean titleIvE,
    @Schema(description = "Is blind. Some states have a higher limit for the blind.") boolean blind,
    @Schema(description = "A state cash grant that this person is on.")
        @Nullable CashAssistance cashAssistance,
    @Valid @Schema(description = "Whether this person has had SSI. Unknown when omitted.")
        @Nullable SsiHistory ssiHistory,
    @Valid
        @Schema(
            description =
                "An extension of Medicaid that is running. On a case it is worked out instead.")
        @Nullable Extension extension,
    @Schema(description = "Is an American Indian or Alaska Native, as 42 CFR 447.51 defines it.")
        boolean americanIndian,
    @Schema(
            description =
                "Gets long-term care, in a facility or through home and community-based services.")
        boolean longTermCare,
    @Schema(description = "Is in a household that gets SNAP.") boolean snap,
    @Size(max = 60)
        @Schema(
            description =
                "The county of residence, for hardships. On a case it is the case's when omitted.",
            examples = "Erie")
        @Nullable String county,
    @Valid
        @Schema(
            description = "Work, study or service, and exclusions from them. Unknown when omitted.")
        @Nullable Engagement engagement,
    @Valid @Schema(description = "The occasion of this decision.") @Nullable Review review,
    @Size(max = 6)
        @Schema(
            description =
                "Other assistance. It can make a food household categorically eligible, and C, I, S and F also bear on Medicaid. SSI, TANF and cashAssistance need no code.")
        @Nullable List<AssistanceCode> assistance,
    @Schema(
            description =
                "For someone with Medicare, whether Part A needs no premium. Unknown when omitted.")
        @Nullable Boolean premiumFreePartA,
    @Min(0)
        @Max(9)
        @Schema(
            description =
                "Babies who were expected by or born to this person and are not listed yet. They count in each household that this person is in.")
        @Nullable Integer babiesNotListed,
    @Schema(
            description =
                "Joined the household after its tax plans were stated. Such a child counts in a filing parent's household as a baby does, until that parent rules it out. On a case it is worked out instead.")
        @Nullable Boolean newToHousehold) {

  public Person {
    parents = requireNonNullElse(parents, List.of());
    incomes = requireNonNullElse(incomes, List.of());
    deductions = requireNonNullElse(deductions, List.of());
  }

  /** The facts of release 0.1.0. Later ones are as if a request had omitted them. */
  public Person(
      String ref,
      LocalDate birthDate,
      @Nullable Boolean applying,
      @Nullable Citizenship citizenship,
      @Nullable Immigration immigration,
      @Nullable String spouse,
      List<String> parents,
      @Nullable String caretaker,
      boolean livesElsewhere,
      @Nullable Boolean livesInState,
      @Nullable String area,
      @Nullable Tax tax,
      List<Income> incomes,
      List<Deduction> deductions,
      @Nullable BigDecimal yearlyIncome,
      @Nullable List<Resource> resources,
      @Nullable Pregnancy pregnancy,
      @Nullable Postpartum postpartum,
      @Nullable Program motherCoveredBy,
      @Nullable FormerFosterCare formerFosterCare,
      boolean student,
      boolean medicare,
      boolean disabled,
      boolean otherInsurance,
      boolean stateEmployeePlan,
      boolean alreadyEnrolled,
      boolean incarcerated,
      @Nullable Integer activityHours,
      @Nullable Enrolled enrolled,
      @Nullable SanctionReason sanction,
      boolean titleIvE,
      boolean blind,
      @Nullable CashAssistance cashAssistance,
      @Nullable SsiHistory ssiHistory,
      @Nullable Extension extension,
      boolean americanIndian,
      boolean longTermCare,
      boolean snap,
      @Nullable String county,
      @Nullable Engagement engagement,
      @Nullable Review review,
      @Nullable List<AssistanceCode> assistance) {
    this(
        ref,
        birthDate,
        applying,
        citizenship,
        immigration,
        spouse,
        parents,
        caretaker,
        livesElsewhere,
        livesInState,
        area,
        tax,
        incomes,
        deductions,
        yearlyIncome,
        resources,
        pregnancy,
        postpartum,
        motherCoveredBy,
        formerFosterCare,
        student,
        medicare,
        disabled,
        otherInsurance,
        stateEmployeePlan,
        alreadyEnrolled,
        incarcerated,
        activityHours,
        enrolled,
        sanction,
        titleIvE,
        blind,
        cashAssistance,
        ssiHistory,
        extension,
        americanIndian,
        longTermCare,
        snap,
        county,
        engagement,
        review,
        assistance,
        null,
        null,
        null);
  }

  public boolean applies() {
    return applying == null || applying;
  }

  public boolean resides() {
    return livesInState == null || livesInState;
  }

  public boolean youngerThan(int age, LocalDate day) {
    return birthDate.plusYears(age).isAfter(day);
  }

  /** Starts from what is required. All else is as if a request had omitted it. */
  public static PersonEdit builder(String ref, LocalDate birthDate) {
    return PersonEdit.unknown(ref, birthDate);
  }

  public PersonEdit toBuilder() {
    return new PersonEdit(this);
  }

  /** The same as {@link #toBuilder}. */
  public PersonEdit edit() {
    return toBuilder();
  }
}
