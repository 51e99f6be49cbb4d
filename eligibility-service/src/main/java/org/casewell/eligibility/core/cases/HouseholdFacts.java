package org.casewell.eligibility.core.cases;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.casewell.policy.State;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.Consistency;
import org.casewell.rules.facts.Departures;
import org.casewell.rules.facts.EarlierFacts;
import org.casewell.rules.facts.ImpossibleFactsException;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.PersonEdit;
import org.casewell.rules.facts.Program;
import org.casewell.rules.facts.Tax;
import org.jspecify.annotations.Nullable;

/** Builds the rules engine's input for a day from the dated facts of a case's members. */
public final class HouseholdFacts {
  private HouseholdFacts() {}

  /** The household on a day. Only those who pass the test are applicants, if they apply at all. */
  public static Application on(
      LocalDate day, State state, List<Member> members, Predicate<Member> decided) {
    return new Application(state, day, people(day, day, members, decided));
  }

  /** The same people in the months before an application, wherever their facts were other. */
  public static List<EarlierFacts> before(
      LocalDate day, List<Member> members, Predicate<Member> decided) {
    return members.stream()
        .flatMap(member -> member.versions().stream())
        .map(DatedFacts::from)
        .filter(from -> from.isBefore(day))
        .distinct()
        .sorted()
        .map(from -> new EarlierFacts(from, people(day, from, members, decided)))
        .toList();
  }

  /** What cannot be true on any day from this one on, with each fault's person named by ref. */
  public static List<Contradiction> contradictionsFrom(LocalDate first, CaseFile file) {
    Stream<LocalDate> later =
        file.members().stream()
            .flatMap(member -> member.versions().stream())
            .map(DatedFacts::from)
            .filter(first::isBefore);
    return Stream.concat(Stream.of(first), later)
        .distinct()
        .flatMap(
            from -> {
              LocalDate day = from.isBefore(file.appliedOn()) ? file.appliedOn() : from;
              List<Person> people = people(day, from, file.members(), member -> true);
              return Consistency.contradictions(new Application(file.state(), day, people)).stream()
                  .map(found -> Contradiction.of(found, people));
            })
        .distinct()
        .toList();
  }

  /** A fault in one person's facts. */
  public record Contradiction(String ref, String field, String message) {
    static Contradiction of(ImpossibleFactsException.Contradiction found, List<Person> people) {
      String path = found.field();
      int index = Integer.parseInt(path, path.indexOf('[') + 1, path.indexOf(']'), 10);
      return new Contradiction(
          people.get(index).ref(), path.substring(path.indexOf('.') + 1), found.message());
    }
  }

  private static List<Person> people(
      LocalDate day, LocalDate factsDay, List<Member> members, Predicate<Member> decided) {
    List<Member> present = members.stream().filter(member -> member.isOnCaseOn(day)).toList();
    List<Person> people =
        present.stream()
            .map(
                member -> {
                  Person known = member.knownOn(factsDay);
                  boolean applies = decided.test(member) && member.factsOn(day).applies();
                  return known
                      .edit()
                      .applying(applies)
                      .motherCoveredBy(
                          known.motherCoveredBy() != null
                              ? known.motherCoveredBy()
                              : mothersProgram(known, present))
                      .done();
                })
            .toList();
    Set<String> left =
        present.stream().filter(member -> member.hasLeftBy(day)).map(Member::ref).collect(toSet());
    return left.isEmpty() && present.size() == members.size()
        ? people
        : Departures.apply(
            people.stream().map(person -> afterFilerLeft(person, people, left)).toList(), left);
  }

  /**
   * Dependants stay in the household when the filer who claimed them dies or leaves. The spouse of
   * a joint return takes them over, and a child counts with any other parent as a newcomer does.
   */
  private static Person afterFilerLeft(Person person, List<Person> people, Set<String> left) {
    Tax own = requireNonNullElse(person.tax(), Tax.NONE);
    PersonEdit edit = person.edit();
    for (Person gone : people) {
      Tax theirs = gone.tax();
      if (theirs == null || !left.contains(gone.ref()) || left.contains(person.ref())) {
        continue;
      }
      boolean married = gone.ref().equals(person.spouse()) || person.ref().equals(gone.spouse());
      if (theirs.claims().contains(person.ref())) {
        edit.newToHousehold(true);
      } else if (married
          && !theirs.claims().isEmpty()
          && (Objects.equals(own.jointly(), true) || Objects.equals(theirs.jointly(), true))
          && !isClaimedByOneWhoStays(person.ref(), people, left)) {
        Stream<String> taken =
            theirs.claims().stream()
                .filter(ref -> !own.rulesOut(ref) && !isClaimedByOneWhoStays(ref, people, left));
        List<String> claims = Stream.concat(own.claims().stream(), taken).toList();
        edit.tax(
            own.claimedByUnlisted() ? own : new Tax(true, null, claims, false, own.doesNotClaim()));
      }
    }
    return edit.done();
  }

  private static boolean isClaimedByOneWhoStays(String ref, List<Person> people, Set<String> left) {
    return people.stream()
        .anyMatch(
            filer ->
                !left.contains(filer.ref())
                    && filer.tax() != null
                    && filer.tax().claims().contains(ref));
  }

  /** A baby is deemed when a parent was pregnant up to the birth, and covered on its day. */
  private static @Nullable Program mothersProgram(Person baby, List<Member> members) {
    return members.stream()
        .filter(
            parent ->
                baby.parents().contains(parent.ref()) && parent.wasPregnantUntil(baby.birthDate()))
        .flatMap(mother -> mother.programOn(baby.birthDate()).stream())
        .findFirst()
        .orElse(null);
  }
}
