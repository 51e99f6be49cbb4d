package org.casewell.rules.facts;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.casewell.rules.facts.ImpossibleFactsException.Contradiction;
import org.jspecify.annotations.Nullable;

/** Checks that an application's facts can all be true together. */
public final class Consistency {
  private static final int OLDEST_AGE = 130;
  private static final String AFTER_THE_DATE = "is after the date being decided";

  private final List<Person> people;
  private final LocalDate date;
  private final Map<String, Person> byRef = new HashMap<>();
  private final Map<String, String> spouseOf = new HashMap<>();
  private final Map<String, String> claimerOf = new HashMap<>();
  private final List<Contradiction> found = new ArrayList<>();
  private int current;

  private Consistency(Application application) {
    this.people = application.people();
    this.date = application.date();
  }

  /**
   * Returns quietly when the facts agree.
   *
   * @throws ImpossibleFactsException with every contradiction
   */
  public static void check(Application application) {
    List<Contradiction> found = contradictions(application);
    if (!found.isEmpty()) {
      throw new ImpossibleFactsException(found);
    }
  }

  public static List<Contradiction> contradictions(Application application) {
    var check = new Consistency(application);
    check.each(check::identity);
    check.each(check::marriage);
    check.each(check::kin);
    check.each(check::claims);
    check.each(check::unclaimed);
    check.each(check::filing);
    check.each(check::history);
    check.each(check::incomes);
    check.each(check::rises);
    return check.found;
  }

  private void identity(Person person) {
    if (byRef.putIfAbsent(person.ref(), person) != null) {
      fault("ref", "is used by another person");
    }
    if (person.birthDate().isAfter(date)) {
      fault("birthDate", AFTER_THE_DATE);
    } else if (date.getYear() - person.birthDate().getYear() > OLDEST_AGE) {
      fault("birthDate", "is more than " + OLDEST_AGE + " years before the date being decided");
    }
  }

  private void marriage(Person person) {
    Person spouse = other(person, person.spouse(), "spouse", -1);
    if (spouse == null) {
      return;
    }
    if (!spouseOf.getOrDefault(person.ref(), spouse.ref()).equals(spouse.ref())
        || !spouseOf.getOrDefault(spouse.ref(), person.ref()).equals(person.ref())) {
      fault("spouse", "would give someone two spouses");
    } else if (person.parents().contains(spouse.ref()) || spouse.parents().contains(person.ref())) {
      fault("spouse", "is this person's parent or child");
    } else {
      spouseOf.put(person.ref(), spouse.ref());
      spouseOf.put(spouse.ref(), person.ref());
    }
  }

  /** A parent is older than the child, which also rules out being one's own ancestor. */
  private void kin(Person person) {
    for (int i = 0; i < person.parents().size(); i++) {
      String ref = person.parents().get(i);
      Person parent = other(person, ref, "parents", i);
      if (parent != null && person.parents().indexOf(ref) < i) {
        fault("parents", i, "is listed twice");
      } else if (parent != null && !parent.birthDate().isBefore(person.birthDate())) {
        fault("parents", i, "was not born before this person");
      }
    }
    Person caretaker = other(person, person.caretaker(), "caretaker", -1);
    if (caretaker != null && person.parents().contains(caretaker.ref())) {
      fault("caretaker", "is a parent; name parents in parents only");
    }
  }

  private void claims(Person person) {
    List<String> claims = taxOf(person).claims();
    for (int i = 0; i < claims.size(); i++) {
      Person dependant = other(person, claims.get(i), "tax.claims", i);
      if (dependant == null) {
        continue;
      }
      String earlier = claimerOf.putIfAbsent(dependant.ref(), person.ref());
      String jointSpouse = filesJointly(person) ? spouseOf.get(person.ref()) : null;
      if (claims.indexOf(dependant.ref()) < i) {
        fault("tax.claims", i, "is listed twice");
      } else if (dependant.ref().equals(jointSpouse)) {
        fault("tax.claims", i, "is the spouse on a joint return, who is not a dependant");
      } else if ((earlier != null && !earlier.equals(jointSpouse))
          || taxOf(dependant).claimedByUnlisted()) {
        fault("tax.claims", i, "is claimed on another return too");
      }
    }
  }

  private void unclaimed(Person person) {
    List<String> refs = requireNonNullElse(taxOf(person).doesNotClaim(), List.of());
    for (int i = 0; i < refs.size(); i++) {
      Person child = other(person, refs.get(i), "tax.doesNotClaim", i);
      if (child != null && taxOf(person).claims().contains(child.ref())) {
        fault("tax.doesNotClaim", i, "is in tax.claims too");
      }
    }
  }

  private void filing(Person person) {
    Tax tax = taxOf(person);
    Person spouse = byRef.get(spouseOf.get(person.ref()));
    if (Objects.equals(tax.jointly(), true)) {
      if (spouse == null) {
        fault("tax.jointly", "needs a spouse in this request");
      } else if (Objects.equals(taxOf(spouse).jointly(), false)) {
        fault("tax.jointly", "disagrees with the spouse, who does not file jointly");
      } else if (!tax.files() && !taxOf(spouse).files()) {
        fault("tax.files", "must be true on a joint return");
      }
    }
    if (!tax.claims().isEmpty()) {
      if (!tax.files() && !filesJointly(person)) {
        fault("tax.files", "must be true to claim dependants");
      }
      // 26 USC 152(b)(1)
      if (claimerOf.containsKey(person.ref()) || tax.claimedByUnlisted()) {
        fault("tax.claims", "must be empty: someone who is claimed cannot claim others");
      }
    }
  }

  private void history(Person person) {
    Immigration immigration = person.immigration();
    if (immigration != null) {
      if (person.citizenship() == Citizenship.CITIZEN) {
        fault("immigration", "is for a NONCITIZEN only");
      }
      withinLife(person, immigration.since(), "immigration.since");
      withinLife(person, immigration.enteredOn(), "immigration.enteredOn");
    }
    List<AssistanceCode> codes = requireNonNullElse(person.assistance(), List.of());
    if (codes.contains(AssistanceCode.E) && Set.copyOf(codes).size() > 1) {
      fault("assistance", "takes E only for someone who has no other code");
    }
    if (Objects.equals(person.premiumFreePartA(), true) && !person.medicare()) {
      fault("premiumFreePartA", "is for someone with medicare only");
    }
    SsiHistory ssi = person.ssiHistory();
    if (ssi != null && ssi.received() && ssi.lastMonth() == null) {
      fault("ssiHistory.lastMonth", "is required when SSI was received");
    }
    if (person.engagement() != null) {
      withinLife(person, person.engagement().releasedOn(), "engagement.releasedOn");
    }
    if (person.postpartum() != null) {
      withinLife(person, person.postpartum().endedOn(), "postpartum.endedOn");
    }
  }

  private void incomes(Person person) {
    for (int i = 0; i < person.incomes().size(); i++) {
      Income income = person.incomes().get(i);
      if (income.amount().signum() < 0 && !income.type().canBeALoss()) {
        fault("incomes[" + i + "].amount", "cannot be negative for " + income.type());
      }
      boolean once = income.frequency() == Frequency.ONCE;
      if (once && (income.from() != null || income.until() != null)) {
        fault("incomes[" + i + "].frequency", "ONCE takes receivedIn, not from or until");
      } else if (!once && income.receivedIn() != null) {
        fault("incomes[" + i + "].receivedIn", "is for the frequency ONCE only");
      } else if (income.from() != null
          && income.until() != null
          && income.until().isBefore(income.from())) {
        fault("incomes[" + i + "].until", "is before from");
      }
    }
  }

  private void rises(Person person) {
    for (int i = 0; i < person.incomes().size(); i++) {
      Income income = person.incomes().get(i);
      CostOfLivingRise rise = income.costOfLivingRise();
      if (rise != null && income.type() != IncomeType.SOCIAL_SECURITY) {
        fault("incomes[" + i + "].costOfLivingRise", "is for SOCIAL_SECURITY only");
      } else if (rise != null && rise.amount().compareTo(income.amount()) > 0) {
        fault("incomes[" + i + "].costOfLivingRise.amount", "is more than the income's amount");
      }
    }
  }

  private boolean filesJointly(Person person) {
    Person spouse = byRef.get(spouseOf.get(person.ref()));
    return spouse != null
        && (Objects.equals(taxOf(person).jointly(), true)
            || Objects.equals(taxOf(spouse).jointly(), true));
  }

  private static Tax taxOf(Person person) {
    return requireNonNullElse(person.tax(), Tax.NONE);
  }

  /** The person a ref names; null when there is no ref, or after reporting a bad one. */
  private @Nullable Person other(Person person, @Nullable String ref, String field, int index) {
    if (ref == null) {
      return null;
    }
    if (ref.equals(person.ref())) {
      fault(field, index, "cannot be this person's own ref");
      return null;
    }
    Person other = byRef.get(ref);
    if (other == null) {
      fault(field, index, "is not the ref of anyone in this request");
    }
    return other;
  }

  private void withinLife(Person person, @Nullable LocalDate day, String field) {
    if (day != null && day.isAfter(date)) {
      fault(field, AFTER_THE_DATE);
    } else if (day != null && day.isBefore(person.birthDate())) {
      fault(field, "is before this person was born");
    }
  }

  private void each(Consumer<Person> check) {
    for (current = 0; current < people.size(); current++) {
      check.accept(people.get(current));
    }
  }

  private void fault(String field, int index, String message) {
    fault(index < 0 ? field : field + "[" + index + "]", message);
  }

  private void fault(String field, String message) {
    found.add(new Contradiction("people[" + current + "]." + field, message));
  }
}
