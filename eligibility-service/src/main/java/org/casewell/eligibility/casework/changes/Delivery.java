package org.casewell.eligibility.casework.changes;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.DatedFacts;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.Postpartum;
import org.casewell.rules.facts.Pregnancy;

/**
 * Works out a mother's facts from the day of a birth, by whichever route the baby was added. Stores
 * nothing.
 */
final class Delivery {
  /** Twins can be born on different days. */
  private static final int MOST_DAYS_APART = 30;

  /**
   * A baby who is born this long before a due date is not of that pregnancy, and may be adopted.
   */
  private static final int MOST_DAYS_EARLY = 140;

  private Delivery() {}

  /** The parent on the case who was expecting this baby. */
  static Optional<Member> motherOf(Person baby, CaseFile file) {
    return file.where(member -> baby.parents().contains(member.ref())).stream()
        .filter(parent -> wasExpecting(parent, baby.birthDate()))
        .findFirst();
  }

  /**
   * The versions that end the pregnancy, start the postpartum period and keep a place for any twin
   * who has yet to be added. A birth may be reported after other changes that still showed the
   * pregnancy, so those get a version too. {@code file} has the baby on it.
   */
  static List<DatedFacts> versionsOf(Member mother, LocalDate born, CaseFile file) {
    Postpartum stated = mother.factsOn(born).postpartum();
    Postpartum postpartum =
        mother
            .programOn(born)
            .map(program -> new Postpartum(born, program))
            .orElse(stated != null && stated.endedOn().equals(born) ? stated : null);
    int awaited = stillAwaited(mother, born, file);
    var versions = new ArrayList<DatedFacts>();
    boolean ended = false;
    for (LocalDate day :
        Stream.concat(Stream.of(born), mother.changeDaysAfter(born).stream()).toList()) {
      Person was = mother.factsOn(day);
      Pregnancy pregnancy = was.pregnancy();
      if (pregnancy != null
          && day.isAfter(born)
          && (pregnancy.dueDate() == null ? ended : !couldEndOn(pregnancy, born))) {
        break;
      }
      ended |= pregnancy == null && day.isAfter(born);
      Person delivered =
          was.edit()
              .pregnancy(null, postpartum)
              .babiesNotListed(awaited > 0 ? awaited : null)
              .done();
      if (!delivered.equals(was)) {
        versions.add(new DatedFacts(day, delivered));
      }
    }
    return versions;
  }

  private static int stillAwaited(Member mother, LocalDate born, CaseFile file) {
    List<LocalDate> births =
        file.where(child -> child.facts().parents().contains(mother.ref())).stream()
            .map(child -> child.person().birthDate())
            .filter(day -> Math.abs(ChronoUnit.DAYS.between(day, born)) <= MOST_DAYS_APART)
            .toList();
    Pregnancy pregnancy = mother.factsOn(Collections.min(births).minusDays(1)).pregnancy();
    return pregnancy != null
        ? pregnancy.babies() - births.size()
        : requireNonNullElse(mother.factsOn(born).babiesNotListed(), 0) - 1;
  }

  private static boolean wasExpecting(Member parent, LocalDate born) {
    Person facts = parent.factsOn(born);
    return requireNonNullElse(facts.babiesNotListed(), 0) > 0
        || (parent.wasPregnantUntil(born)
            && (facts.pregnancy() == null || couldEndOn(facts.pregnancy(), born)));
  }

  private static boolean couldEndOn(Pregnancy pregnancy, LocalDate born) {
    return pregnancy.dueDate() == null
        || !born.plusDays(MOST_DAYS_EARLY).isBefore(pregnancy.dueDate());
  }
}
