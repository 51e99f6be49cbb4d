package org.casewell.rules.household;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.Person;

/** Everyone on an application who had been born by the day being decided. */
public record Family(List<Member> members) {

  /** Links the people of an application that has passed {@link Consistency}. */
  public static Family on(LocalDate day, Application application) {
    var byRef = new LinkedHashMap<String, Member>();
    for (Person person : application.people()) {
      if (!person.birthDate().isAfter(day)) {
        byRef.put(person.ref(), new Member(person, day, day.isBefore(application.date())));
      }
    }
    for (Member member : byRef.values()) {
      link(member, byRef);
    }
    return new Family(List.copyOf(byRef.values()));
  }

  private static void link(Member member, Map<String, Member> byRef) {
    Member spouse = byRef.get(member.person().spouse());
    if (spouse != null) {
      member.spouse = spouse;
      spouse.spouse = member;
    }
    member.caretaker = byRef.get(member.person().caretaker());
    for (String ref : member.person().parents()) {
      Member parent = byRef.get(ref);
      if (parent != null) {
        member.ownParents.add(parent);
      }
    }
    for (String ref : member.tax().claims()) {
      Member dependant = byRef.get(ref);
      if (dependant != null) {
        dependant.claimer = member;
      }
    }
  }

  public List<Member> where(Predicate<Member> test) {
    var found = new ArrayList<Member>(members.size());
    for (Member member : members) {
      if (test.test(member)) {
        found.add(member);
      }
    }
    return found;
  }
}
