package org.casewell.eligibility.lives;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.PersonEdit;
import org.casewell.rules.facts.Tax;

/** The people who live in one home, at one moment. */
final class Family {
  private final Map<String, Relative> byRef = new LinkedHashMap<>();
  final boolean filesTaxes;

  /**
   * Whether savings and past SSI are known. A short application leaves them out until it is asked.
   */
  boolean meansKnown;

  Family(boolean filesTaxes, boolean meansKnown) {
    this.filesTaxes = filesTaxes;
    this.meansKnown = meansKnown;
  }

  Relative add(Relative relative) {
    byRef.put(relative.ref, relative);
    return relative;
  }

  /** Takes out someone who has died or left, and every tie to them. */
  void remove(String ref) {
    byRef.remove(ref);
    for (Relative other : all()) {
      other.spouse = ref.equals(other.spouse) ? null : other.spouse;
      other.caretaker = ref.equals(other.caretaker) ? null : other.caretaker;
      other.parents = other.parents.stream().filter(parent -> !parent.equals(ref)).toList();
    }
  }

  Optional<Relative> find(String ref) {
    return Optional.ofNullable(byRef.get(ref));
  }

  boolean has(String ref) {
    return byRef.containsKey(ref);
  }

  List<Relative> all() {
    return List.copyOf(byRef.values());
  }

  Family copy() {
    var copy = new Family(filesTaxes, meansKnown);
    all().forEach(relative -> copy.add(relative.copy()));
    return copy;
  }

  List<Person> facts() {
    return all().stream().map(this::factsOf).toList();
  }

  Person factsOf(Relative relative) {
    PersonEdit facts = relative.facts().tax(taxOf(relative));
    return (meansKnown || relative.medicare || relative.disabled
            ? facts
            : facts.resources(null).ssiHistory(null))
        .build();
  }

  /** Whether the two agree on everything that both know. */
  boolean agreesWith(Family other) {
    Family known = copy();
    known.meansKnown = other.meansKnown;
    return known.facts().equals(other.facts());
  }

  /** Whether this family gives a person the same wages. */
  boolean agreesOnWagesOf(Relative person) {
    return find(person.ref).filter(own -> own.wages == person.wages).isPresent();
  }

  /** Spouses file together. The first adult claims each child of the home. */
  private Tax taxOf(Relative relative) {
    if (!filesTaxes || isDependant(relative)) {
      return null;
    }
    List<String> claims =
        all().stream()
            .filter(child -> isDependant(child) && claimerOf(child).equals(relative.ref))
            .map(child -> child.ref)
            .toList();
    return new Tax(true, relative.spouse == null ? null : true, claims, false);
  }

  private static boolean isDependant(Relative relative) {
    return !relative.parents.isEmpty() || relative.caretaker != null;
  }

  private static String claimerOf(Relative child) {
    return child.parents.isEmpty() ? child.caretaker : child.parents.get(0);
  }

  @Override
  public String toString() {
    return all().stream().map(Relative::toString).collect(joining("; "))
        + (filesTaxes ? "; they file taxes" : "");
  }
}
