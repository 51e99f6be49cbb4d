package org.casewell.rules.facts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The builder of a {@link Person}, from {@link Person#builder} or {@link Person#toBuilder}. Each
 * fact has a method of its own name. The methods after {@link #build} are shorthands for those.
 */
public final class PersonEdit {
  private String ref;
  private LocalDate birthDate;
  private @Nullable Boolean applying;
  private @Nullable Citizenship citizenship;
  private @Nullable Immigration immigration;
  private @Nullable String spouse;
  private List<String> parents = List.of();
  private @Nullable String caretaker;
  private boolean livesElsewhere;
  private @Nullable Boolean livesInState;
  private @Nullable String area;
  private @Nullable Tax tax;
  private List<Income> incomes = List.of();
  private List<Deduction> deductions = List.of();
  private @Nullable BigDecimal yearlyIncome;
  private @Nullable List<Resource> resources;
  private @Nullable Pregnancy pregnancy;
  private @Nullable Postpartum postpartum;
  private @Nullable Program motherCoveredBy;
  private @Nullable FormerFosterCare formerFosterCare;
  private boolean student;
  private boolean medicare;
  private boolean disabled;
  private boolean otherInsurance;
  private boolean stateEmployeePlan;
  private boolean alreadyEnrolled;
  private boolean incarcerated;
  private @Nullable Integer activityHours;
  private @Nullable Enrolled enrolled;
  private @Nullable SanctionReason sanction;
  private boolean titleIvE;
  private boolean blind;
  private @Nullable CashAssistance cashAssistance;
  private @Nullable SsiHistory ssiHistory;
  private @Nullable Extension extension;
  private boolean americanIndian;
  private boolean longTermCare;
  private boolean snap;
  private @Nullable String county;
  private @Nullable Engagement engagement;
  private @Nullable Review review;
  private @Nullable List<AssistanceCode> assistance;
  private @Nullable Boolean premiumFreePartA;
  private @Nullable Integer babiesNotListed;
  private @Nullable Boolean newToHousehold;

  private PersonEdit(String ref, LocalDate birthDate) {
    this.ref = ref;
    this.birthDate = birthDate;
  }

  PersonEdit(Person original) {
    ref = original.ref();
    birthDate = original.birthDate();
    applying = original.applying();
    citizenship = original.citizenship();
    immigration = original.immigration();
    spouse = original.spouse();
    parents = original.parents();
    caretaker = original.caretaker();
    livesElsewhere = original.livesElsewhere();
    livesInState = original.livesInState();
    area = original.area();
    tax = original.tax();
    incomes = original.incomes();
    deductions = original.deductions();
    yearlyIncome = original.yearlyIncome();
    resources = original.resources();
    pregnancy = original.pregnancy();
    postpartum = original.postpartum();
    motherCoveredBy = original.motherCoveredBy();
    formerFosterCare = original.formerFosterCare();
    student = original.student();
    medicare = original.medicare();
    disabled = original.disabled();
    otherInsurance = original.otherInsurance();
    stateEmployeePlan = original.stateEmployeePlan();
    alreadyEnrolled = original.alreadyEnrolled();
    incarcerated = original.incarcerated();
    activityHours = original.activityHours();
    enrolled = original.enrolled();
    sanction = original.sanction();
    titleIvE = original.titleIvE();
    blind = original.blind();
    cashAssistance = original.cashAssistance();
    ssiHistory = original.ssiHistory();
    extension = original.extension();
    americanIndian = original.americanIndian();
    longTermCare = original.longTermCare();
    snap = original.snap();
    county = original.county();
    engagement = original.engagement();
    review = original.review();
    assistance = original.assistance();
    premiumFreePartA = original.premiumFreePartA();
    babiesNotListed = original.babiesNotListed();
    newToHousehold = original.newToHousehold();
  }

  /** A citizen with no income and no relatives. */
  public static PersonEdit citizen(String ref, LocalDate birthDate) {
    return unknown(ref, birthDate).citizenship(Citizenship.CITIZEN);
  }

  /** Someone of whom only the birth date is known. */
  public static PersonEdit unknown(String ref, LocalDate birthDate) {
    return new PersonEdit(ref, birthDate);
  }

  public PersonEdit ref(String ref) {
    this.ref = ref;
    return this;
  }

  public PersonEdit birthDate(LocalDate birthDate) {
    this.birthDate = birthDate;
    return this;
  }

  public PersonEdit applying(@Nullable Boolean applying) {
    this.applying = applying;
    return this;
  }

  public PersonEdit applying(boolean applies) {
    applying = applies;
    return this;
  }

  public PersonEdit citizenship(@Nullable Citizenship citizenship) {
    this.citizenship = citizenship;
    return this;
  }

  public PersonEdit immigration(@Nullable Immigration immigration) {
    this.immigration = immigration;
    return this;
  }

  public PersonEdit spouse(@Nullable String spouse) {
    this.spouse = spouse;
    return this;
  }

  public PersonEdit parents(List<String> parents) {
    this.parents = parents;
    return this;
  }

  public PersonEdit caretaker(@Nullable String caretaker) {
    this.caretaker = caretaker;
    return this;
  }

  public PersonEdit livesElsewhere(boolean livesElsewhere) {
    this.livesElsewhere = livesElsewhere;
    return this;
  }

  public PersonEdit livesInState(@Nullable Boolean livesInState) {
    this.livesInState = livesInState;
    return this;
  }

  public PersonEdit area(@Nullable String area) {
    this.area = area;
    return this;
  }

  public PersonEdit tax(@Nullable Tax tax) {
    this.tax = tax;
    return this;
  }

  public PersonEdit incomes(List<Income> incomes) {
    this.incomes = incomes;
    return this;
  }

  public PersonEdit deductions(List<Deduction> deductions) {
    this.deductions = deductions;
    return this;
  }

  public PersonEdit yearlyIncome(@Nullable BigDecimal yearlyIncome) {
    this.yearlyIncome = yearlyIncome;
    return this;
  }

  public PersonEdit resources(@Nullable List<Resource> resources) {
    this.resources = resources;
    return this;
  }

  public PersonEdit pregnancy(@Nullable Pregnancy pregnancy) {
    this.pregnancy = pregnancy;
    return this;
  }

  public PersonEdit pregnancy(@Nullable Pregnancy current, @Nullable Postpartum enrolledDuring) {
    return pregnancy(current).postpartum(enrolledDuring);
  }

  public PersonEdit postpartum(@Nullable Postpartum postpartum) {
    this.postpartum = postpartum;
    return this;
  }

  public PersonEdit motherCoveredBy(@Nullable Program motherCoveredBy) {
    this.motherCoveredBy = motherCoveredBy;
    return this;
  }

  public PersonEdit formerFosterCare(@Nullable FormerFosterCare formerFosterCare) {
    this.formerFosterCare = formerFosterCare;
    return this;
  }

  public PersonEdit student(boolean student) {
    this.student = student;
    return this;
  }

  public PersonEdit medicare(boolean medicare) {
    this.medicare = medicare;
    return this;
  }

  public PersonEdit disabled(boolean disabled) {
    this.disabled = disabled;
    return this;
  }

  public PersonEdit otherInsurance(boolean otherInsurance) {
    this.otherInsurance = otherInsurance;
    return this;
  }

  public PersonEdit stateEmployeePlan(boolean stateEmployeePlan) {
    this.stateEmployeePlan = stateEmployeePlan;
    return this;
  }

  public PersonEdit alreadyEnrolled(boolean alreadyEnrolled) {
    this.alreadyEnrolled = alreadyEnrolled;
    return this;
  }

  public PersonEdit alreadyEnrolled() {
    return alreadyEnrolled(true);
  }

  public PersonEdit incarcerated(boolean incarcerated) {
    this.incarcerated = incarcerated;
    return this;
  }

  public PersonEdit activityHours(@Nullable Integer activityHours) {
    this.activityHours = activityHours;
    return this;
  }

  public PersonEdit enrolled(@Nullable Enrolled enrolled) {
    this.enrolled = enrolled;
    return this;
  }

  public PersonEdit sanction(@Nullable SanctionReason sanction) {
    this.sanction = sanction;
    return this;
  }

  public PersonEdit titleIvE(boolean titleIvE) {
    this.titleIvE = titleIvE;
    return this;
  }

  public PersonEdit blind(boolean blind) {
    this.blind = blind;
    return this;
  }

  public PersonEdit cashAssistance(@Nullable CashAssistance cashAssistance) {
    this.cashAssistance = cashAssistance;
    return this;
  }

  public PersonEdit ssiHistory(@Nullable SsiHistory ssiHistory) {
    this.ssiHistory = ssiHistory;
    return this;
  }

  public PersonEdit extension(@Nullable Extension extension) {
    this.extension = extension;
    return this;
  }

  public PersonEdit americanIndian(boolean americanIndian) {
    this.americanIndian = americanIndian;
    return this;
  }

  public PersonEdit longTermCare(boolean longTermCare) {
    this.longTermCare = longTermCare;
    return this;
  }

  public PersonEdit snap(boolean snap) {
    this.snap = snap;
    return this;
  }

  public PersonEdit county(@Nullable String county) {
    this.county = county;
    return this;
  }

  public PersonEdit engagement(@Nullable Engagement engagement) {
    this.engagement = engagement;
    return this;
  }

  public PersonEdit review(@Nullable Review review) {
    this.review = review;
    return this;
  }

  public PersonEdit assistance(@Nullable List<AssistanceCode> assistance) {
    this.assistance = assistance;
    return this;
  }

  public PersonEdit premiumFreePartA(@Nullable Boolean premiumFreePartA) {
    this.premiumFreePartA = premiumFreePartA;
    return this;
  }

  public PersonEdit babiesNotListed(@Nullable Integer babiesNotListed) {
    this.babiesNotListed = babiesNotListed;
    return this;
  }

  public PersonEdit newToHousehold(@Nullable Boolean newToHousehold) {
    this.newToHousehold = newToHousehold;
    return this;
  }

  public Person build() {
    return new Person(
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
        premiumFreePartA,
        babiesNotListed,
        newToHousehold);
  }

  /** Drops every link to anyone else who is not among these. */
  public PersonEdit linkedOnlyTo(Set<String> refs) {
    spouse = spouse != null && refs.contains(spouse) ? spouse : null;
    caretaker = caretaker != null && refs.contains(caretaker) ? caretaker : null;
    parents = parents.stream().filter(refs::contains).toList();
    return this;
  }

  public PersonEdit bornOn(LocalDate day) {
    return birthDate(day);
  }

  public PersonEdit childOf(List<String> refs) {
    return parents(refs);
  }

  public PersonEdit filing(@Nullable Tax plans) {
    return tax(plans);
  }

  public PersonEdit withIncomes(List<Income> all) {
    return incomes(all);
  }

  public PersonEdit withDeductions(List<Deduction> all) {
    return deductions(all);
  }

  public PersonEdit withResources(@Nullable List<Resource> all) {
    return resources(all);
  }

  /** The same as {@link #build}. */
  public Person done() {
    return build();
  }
}
