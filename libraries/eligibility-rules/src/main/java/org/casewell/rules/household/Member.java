package org.casewell.rules.household;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.casewell.policy.Age;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.Postpartum;
import org.casewell.rules.facts.Pregnancy;
import org.casewell.rules.facts.Tax;
import org.jspecify.annotations.Nullable;

/** A person on the day being decided, linked to their relatives and their tax return. */
public final class Member {
  private static final int PREGNANCY_DAYS = 280;

  private static final int AGED = 65;

  private final Person person;
  private final int age;
  private final int babiesExpected;

  final List<Member> ownParents = new ArrayList<>(2);
  @Nullable Member spouse;
  @Nullable Member caretaker;
  @Nullable Member claimer;

  Member(Person person, LocalDate day, boolean beforeApplication) {
    this.person = person;
    this.age = Age.on(day, person.birthDate());
    this.babiesExpected = babiesExpected(person, day, beforeApplication);
  }

  private static int babiesExpected(Person person, LocalDate day, boolean beforeApplication) {
    Pregnancy pregnancy = person.pregnancy();
    if (pregnancy != null
        && (!beforeApplication
            || pregnancy.dueDate() == null
            || hadBegun(pregnancy.dueDate(), day))) {
      return pregnancy.babies();
    }
    Postpartum past = person.postpartum();
    return past != null && past.endedOn().isAfter(day) && hadBegun(past.endedOn(), day) ? 1 : 0;
  }

  private static boolean hadBegun(LocalDate end, LocalDate day) {
    return !day.isBefore(end.minusDays(PREGNANCY_DAYS));
  }

  public Person person() {
    return person;
  }

  public String ref() {
    return person.ref();
  }

  public int age() {
    return age;
  }

  public int babiesExpected() {
    return babiesExpected;
  }

  public boolean isPregnant() {
    return babiesExpected > 0;
  }

  public boolean isBlindOrDisabled() {
    return person.blind() || person.disabled();
  }

  public boolean isAgedBlindOrDisabled() {
    return age >= AGED || isBlindOrDisabled();
  }

  public @Nullable Member spouseAtHome() {
    return spouse != null && livesWith(spouse) ? spouse : null;
  }

  public boolean isParentAtHomeOf(Member child) {
    return isParentOf(child) && livesWith(child);
  }

  boolean livesWith(Member other) {
    return person.livesElsewhere() == other.person.livesElsewhere();
  }

  /** By birth, adoption or marriage to a parent. */
  boolean isParentOf(Member child) {
    return child.ownParents.contains(this) || (spouse != null && child.ownParents.contains(spouse));
  }

  /** Lives with the child as a parent or caretaker relative, or as the spouse of one. */
  public boolean caresFor(Member child) {
    if (child == this || !livesWith(child)) {
      return false;
    }
    if (child.ownParents.contains(this) || child.caretaker == this) {
      return true;
    }
    return spouse != null
        && livesWith(spouse)
        && (child.ownParents.contains(spouse) || child.caretaker == spouse);
  }

  Tax tax() {
    return requireNonNullElse(person.tax(), Tax.NONE);
  }

  /** The spouse on a joint return. */
  @Nullable Member jointFiler() {
    return spouse != null
            && (Objects.equals(tax().jointly(), true)
                || Objects.equals(spouse.tax().jointly(), true))
        ? spouse
        : null;
  }

  boolean files() {
    return tax().files() || jointFiler() != null;
  }

  boolean isOnReturnOf(Member filer) {
    return claimer != null && (claimer == filer || claimer == filer.jointFiler());
  }
}
