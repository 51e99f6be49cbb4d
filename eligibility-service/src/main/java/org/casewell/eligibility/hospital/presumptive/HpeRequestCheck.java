package org.casewell.eligibility.hospital.presumptive;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.casewell.eligibility.hospital.presumptive.NewHpeRequest.Patient;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.rules.trace.Category;

/** Checks the dates, people and categories of a hospital's request before it is stored. */
final class HpeRequestCheck {
  private static final int CHILD_UNDER_AGE = 19;
  private static final int OLDEST_AGE = 130;

  /** 42 CFR 435.1110(c): the MAGI groups, and by a state's choice the aged, blind and disabled. */
  private static final Set<Category> PRESUMABLE =
      EnumSet.of(
          Category.CHILD,
          Category.PREGNANT,
          Category.POSTPARTUM,
          Category.PARENT_CARETAKER,
          Category.FORMER_FOSTER_CARE,
          Category.ADULT,
          Category.YOUNG_ADULT,
          Category.AGED_BLIND_DISABLED);

  private HpeRequestCheck() {}

  static void check(NewHpeRequest request, LocalDate today) {
    var faults = new ArrayList<Fault>();
    if (request.approvedOn().isAfter(today)) {
      faults.add(new Fault("approvedOn", "is after today, " + today));
    }
    var refs = new HashSet<String>();
    for (int i = 0; i < request.people().size(); i++) {
      Patient patient = request.people().get(i);
      String path = "people[" + i + "].";
      if (!refs.add(patient.ref())) {
        faults.add(new Fault(path + "ref", "is used by another person"));
      }
      if (request.people().subList(0, i).stream()
          .anyMatch(
              other ->
                  other.name().full().equalsIgnoreCase(patient.name().full())
                      && other.birthDate().equals(patient.birthDate()))) {
        faults.add(new Fault(path + "name.given", "is listed twice with the same birth date"));
      }
      if (patient.birthDate().isAfter(request.approvedOn())) {
        faults.add(new Fault(path + "birthDate", "is after the day of approval"));
      } else if (patient.birthDate().plusYears(OLDEST_AGE).isBefore(request.approvedOn())) {
        faults.add(new Fault(path + "birthDate", "is more than " + OLDEST_AGE + " years ago"));
      } else if (!PRESUMABLE.contains(patient.category())) {
        String allowed = PRESUMABLE.stream().map(Category::name).collect(joining(", "));
        faults.add(new Fault(path + "category", "must be one of " + allowed));
      } else if (patient.category() == Category.CHILD
          && !patient.birthDate().plusYears(CHILD_UNDER_AGE).isAfter(request.approvedOn())) {
        faults.add(new Fault(path + "category", "cannot be CHILD for someone who is 19 or older"));
      }
    }
    Refusal.unlessEmpty(faults);
  }
}
