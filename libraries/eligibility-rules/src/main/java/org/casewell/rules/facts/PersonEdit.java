package org.casewell.rules.facts;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A copy of a person's facts with some of them changed. */
public final class PersonEdit {
  private final Person person;
  private LocalDate birthDate;
  private @Nullable Boolean applying;
  private @Nullable String spouse;
  private List<String> parents;
  private @Nullable String caretaker;
  private @Nullable Tax tax;
  private List<Income> incomes;
  private List<Deduction> deductions;
  private @Nullable Pregnancy pregnancy;
  private @Nullable Postpartum postpartum;
  private @Nullable Program motherCoveredBy;
  private boolean alreadyEnrolled;
  private @Nullable Enrolled enrolled;
  private @Nullable SanctionReason sanction;
  private boolean titleIvE;
  private boolean disabled;
  private @Nullable SsiHistory ssiHistory;
  private @Nullable Extension extension;
  private @Nullable List<Resource> resources;
  private boolean americanIndian;
  private @Nullable String county;
  private @Nullable Engagement engagement;
  private @Nullable Review review;

  PersonEdit(Person person) {
    this.person = person;
    birthDate = person.birthDate();
    applying = person.applying();
    spouse = person.spouse();
    parents = person.parents();
    caretaker = person.caretaker();
    tax = person.tax();
    incomes = person.incomes();
    deductions = person.deductions();
    pregnancy = person.pregnancy();
    postpartum = person.postpartum();
    motherCoveredBy = person.motherCoveredBy();
    alreadyEnrolled = person.alreadyEnrolled();
    enrolled = person.enrolled();
    sanction = person.sanction();
    titleIvE = person.titleIvE();
    disabled = person.disabled();
    ssiHistory = person.ssiHistory();
    extension = person.extension();
    resources = person.resources();
    americanIndian = person.americanIndian();
    county = person.county();
    engagement = person.engagement();
    review = person.review();
  }

  /** A citizen with no income and no relatives. */
  public static PersonEdit citizen(String ref, LocalDate birthDate) {
    return bare(ref, birthDate, Citizenship.CITIZEN);
  }

  /** Someone of whom only the birth date is known. */
  public static PersonEdit unknown(String ref, LocalDate birthDate) {
    return bare(ref, birthDate, null);
  }

  private static PersonEdit bare(
      String ref, LocalDate birthDate, @Nullable Citizenship citizenship) {
    return new Person(
            ref,
            birthDate,
            null,
            citizenship,
            null,
            null,
            List.of(),
            null,
            false,
            null,
            null,
            null,
            List.of(),
            List.of(),
            null,
            null,
            null,
            null,
            null,
            null,
            false,
            false,
            false,
            false,
            false,
            false,
            false,
            null,
            null,
            null,
            false,
            false,
            null,
            null,
            null,
            false,
            false,
            false,
            null,
            null,
            null,
            null)
        .edit();
  }

  public PersonEdit bornOn(LocalDate day) {
    birthDate = day;
    return this;
  }

  public PersonEdit applying(boolean applies) {
    applying = applies;
    return this;
  }

  public PersonEdit childOf(List<String> refs) {
    parents = refs;
    return this;
  }

  /** Drops every link to anyone else who is not among these. */
  public PersonEdit linkedOnlyTo(Set<String> refs) {
    spouse = spouse != null && refs.contains(spouse) ? spouse : null;
    caretaker = caretaker != null && refs.contains(caretaker) ? caretaker : null;
    parents = parents.stream().filter(refs::contains).toList();
    return this;
  }

  public PersonEdit filing(@Nullable Tax plans) {
    tax = plans;
    return this;
  }

  public PersonEdit withIncomes(List<Income> all) {
    incomes = all;
    return this;
  }

  public PersonEdit withDeductions(List<Deduction> all) {
    deductions = all;
    return this;
  }

  public PersonEdit pregnancy(@Nullable Pregnancy current, @Nullable Postpartum enrolledDuring) {
    pregnancy = current;
    postpartum = enrolledDuring;
    return this;
  }

  public PersonEdit motherCoveredBy(@Nullable Program program) {
    motherCoveredBy = program;
    return this;
  }

  public PersonEdit alreadyEnrolled() {
    alreadyEnrolled = true;
    return this;
  }

  public PersonEdit enrolled(@Nullable Enrolled coverage) {
    enrolled = coverage;
    return this;
  }

  public PersonEdit sanction(@Nullable SanctionReason reason) {
    sanction = reason;
    return this;
  }

  public PersonEdit titleIvE(boolean receives) {
    titleIvE = receives;
    return this;
  }

  public PersonEdit disabled(boolean is) {
    disabled = is;
    return this;
  }

  public PersonEdit ssiHistory(@Nullable SsiHistory history) {
    ssiHistory = history;
    return this;
  }

  public PersonEdit extension(@Nullable Extension running) {
    extension = running;
    return this;
  }

  public PersonEdit withResources(@Nullable List<Resource> all) {
    resources = all;
    return this;
  }

  public PersonEdit americanIndian(boolean is) {
    americanIndian = is;
    return this;
  }

  public PersonEdit county(@Nullable String name) {
    county = name;
    return this;
  }

  public PersonEdit engagement(@Nullable Engagement known) {
    engagement = known;
    return this;
  }

  public PersonEdit review(@Nullable Review occasion) {
    review = occasion;
    return this;
  }

  public Person done() {
    return new Person(
        person.ref(),
        birthDate,
        applying,
        person.citizenship(),
        person.immigration(),
        spouse,
        parents,
        caretaker,
        person.livesElsewhere(),
        person.livesInState(),
        person.area(),
        tax,
        incomes,
        deductions,
        person.yearlyIncome(),
        resources,
        pregnancy,
        postpartum,
        motherCoveredBy,
        person.formerFosterCare(),
        person.student(),
        person.medicare(),
        disabled,
        person.otherInsurance(),
        person.stateEmployeePlan(),
        alreadyEnrolled,
        person.incarcerated(),
        person.activityHours(),
        enrolled,
        sanction,
        titleIvE,
        person.blind(),
        person.cashAssistance(),
        ssiHistory,
        extension,
        americanIndian,
        person.longTermCare(),
        person.snap(),
        county,
        engagement,
        review,
        person.assistance());
  }
}
