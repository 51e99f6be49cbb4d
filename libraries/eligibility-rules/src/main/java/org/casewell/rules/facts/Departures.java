package org.casewell.rules.facts;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Takes people out of each other's households without contradicting the facts that remain. */
public final class Departures {
  private Departures() {}

  /** Those who have left stand alone, and nobody refers to them or to anyone who is not listed. */
  public static List<Person> apply(List<Person> people, Set<String> left) {
    Set<String> staying =
        people.stream().map(Person::ref).filter(ref -> !left.contains(ref)).collect(toSet());
    return people.stream()
        .map(person -> unlink(person, staying.contains(person.ref()) ? staying : Set.of(), people))
        .toList();
  }

  private static Person unlink(Person person, Set<String> kept, List<Person> people) {
    Tax tax = person.tax();
    if (tax != null) {
      boolean married =
          people.stream()
              .anyMatch(
                  other ->
                      kept.contains(other.ref())
                          && (other.ref().equals(person.spouse())
                              || person.ref().equals(other.spouse())));
      List<String> claims = tax.claims().stream().filter(kept::contains).toList();
      // Whoever was on a joint return still files, now alone.
      boolean filesAlone = !married && (Objects.equals(tax.jointly(), true) || !claims.isEmpty());
      tax =
          new Tax(
              tax.files() || filesAlone,
              married ? tax.jointly() : null,
              claims,
              tax.claimedByUnlisted(),
              tax.doesNotClaim() == null
                  ? null
                  : tax.doesNotClaim().stream().filter(kept::contains).toList());
    }
    return person.toBuilder().linkedOnlyTo(kept).tax(tax).build();
  }
}
