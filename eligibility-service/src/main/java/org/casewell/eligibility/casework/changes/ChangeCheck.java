package org.casewell.eligibility.casework.changes;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.HouseholdFacts;
import org.casewell.eligibility.core.cases.IdentifyNewcomers;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.Tax;

/** Refuses a reported change that is incomplete or impossible, and names the field at fault. */
final class ChangeCheck {
  private static final String UNKNOWN = "is not the ref of anyone on this case";

  private ChangeCheck() {}

  static void before(CaseFile file, NewChange change, LocalDate today) {
    var faults = new ArrayList<Fault>();
    var refs = new HashSet<String>();
    for (int i = 0; i < change.people().size(); i++) {
      restatement(file, change.people().get(i), "people[" + i + "].", refs).ifPresent(faults::add);
    }
    for (int i = 0; i < change.amend().size(); i++) {
      Amendment amendment = change.amend().get(i);
      String path = "amend[" + i + "].";
      Member member = file.find(amendment.ref()).orElse(null);
      Person facts = amendment.values();
      if (member != null && !amendment.names("birthDate")) {
        facts = facts.edit().bornOn(member.person().birthDate()).done();
      }
      restatement(file, facts, path, refs).ifPresent(faults::add);
      if (member != null
          && change.occurredOn() == null
          && endsCoveredPregnancy(amendment, member)) {
        faults.add(
            new Fault(path + "pregnancy", "is covered, and ends only by a change with occurredOn"));
      }
    }
    for (int i = 0; i < change.add().size(); i++) {
      Person facts = change.add().get(i).facts();
      if (file.find(facts.ref()).isPresent() || !refs.add(facts.ref())) {
        faults.add(new Fault("add[" + i + "].ref", "is used by another person"));
      }
      if (facts.birthDate().isAfter(requireNonNullElse(change.reportedOn(), today))) {
        faults.add(new Fault("add[" + i + "].birthDate", "is after the day of the report"));
      }
    }
    for (int i = 0; i < change.remove().size(); i++) {
      if (file.find(change.remove().get(i)).isEmpty()) {
        faults.add(new Fault("remove[" + i + "]", UNKNOWN));
      }
    }
    for (int i = 0; i < change.exclude().size(); i++) {
      Member member = file.find(change.exclude().get(i)).orElse(null);
      if (member == null || member.coverage().reaches(today)) {
        String fault = member == null ? UNKNOWN : "is covered, and coverage ends only by a closure";
        faults.add(new Fault("exclude[" + i + "]", fault));
      }
    }
    if (refs.isEmpty()
        && faults.isEmpty()
        && change.remove().isEmpty()
        && change.exclude().isEmpty()) {
      faults.add(new Fault("", "must have amend, people, add, remove or exclude"));
    }
    unknownLinks(file, change, faults);
    Refusal.unlessEmpty(faults);
  }

  /** {@code refs} are those that the change has named so far. This adds to them. */
  private static Optional<Fault> restatement(
      CaseFile file, Person facts, String path, Set<String> refs) {
    Member member = file.find(facts.ref()).orElse(null);
    if (member == null || !refs.add(facts.ref())) {
      String fault = member == null ? UNKNOWN + "; newcomers go in add" : "is listed twice";
      return Optional.of(new Fault(path + "ref", fault));
    }
    if (!facts.birthDate().equals(member.person().birthDate())) {
      String fault = "differs from the person's record, which is corrected by its own route";
      return Optional.of(new Fault(path + "birthDate", fault));
    }
    if (!facts.applies() && member.hasOngoingCoverage()) {
      String fault =
          "cannot be false for someone who is covered; close at their own request instead";
      return Optional.of(new Fault(path + "applying", fault));
    }
    return Optional.empty();
  }

  /** The postpartum period is counted from the day of such a change, so it needs one. */
  private static boolean endsCoveredPregnancy(Amendment amendment, Member member) {
    return member.hasOngoingCoverage()
        && member.facts().pregnancy() != null
        && amendment.over(member.facts()).pregnancy() == null
        && amendment.values().postpartum() == null;
  }

  /** The changed household must be possible on every day from the change on. */
  static void after(CaseFile changed, NewChange change, LocalDate day) {
    IdentifyNewcomers.checkSize(changed);
    var faults = new ArrayList<Fault>();
    for (HouseholdFacts.Contradiction found : HouseholdFacts.contradictionsFrom(day, changed)) {
      String path = pathOf(found.ref(), change).orElse(null);
      String whose = ", whose " + found.field() + " " + found.message();
      faults.add(
          path != null
              ? new Fault(path + found.field(), found.message())
              : new Fault(
                  change.amend().isEmpty() ? "people" : "amend",
                  "must also restate " + Fault.safeToRepeat(found.ref()) + whose));
    }
    Refusal.unlessEmpty(faults);
  }

  /** Links to those who have left are dropped quietly later, so a mistyped one is caught here. */
  private static void unknownLinks(CaseFile file, NewChange change, List<Fault> faults) {
    var stated = new ArrayList<>(change.people());
    change.amend().forEach(amendment -> stated.add(amendment.values()));
    change.add().forEach(newcomer -> stated.add(newcomer.facts()));
    Predicate<String> unknown = ref -> file.find(ref).isEmpty() && pathOf(ref, change).isEmpty();
    for (Person person : stated) {
      String path = pathOf(person.ref(), change).orElseThrow();
      var links = new LinkedHashMap<String, Stream<String>>();
      links.put("spouse", Stream.ofNullable(person.spouse()));
      links.put("caretaker", Stream.ofNullable(person.caretaker()));
      links.put("parents", person.parents().stream());
      links.put("tax.claims", requireNonNullElse(person.tax(), Tax.NONE).claims().stream());
      links.put(
          "tax.doesNotClaim",
          Stream.ofNullable(person.tax())
              .flatMap(tax -> Stream.ofNullable(tax.doesNotClaim()))
              .flatMap(List::stream));
      links.values().removeIf(refs -> refs.noneMatch(unknown));
      links.keySet().forEach(field -> faults.add(new Fault(path + field, UNKNOWN)));
    }
  }

  private static Optional<String> pathOf(String ref, NewChange change) {
    return pathIn("people", change.people().stream().map(Person::ref), ref)
        .or(() -> pathIn("amend", change.amend().stream().map(Amendment::ref), ref))
        .or(() -> pathIn("add", change.add().stream().map(member -> member.facts().ref()), ref));
  }

  private static Optional<String> pathIn(String field, Stream<String> refs, String ref) {
    int index = refs.toList().indexOf(ref);
    return index < 0 ? Optional.empty() : Optional.of(field + "[" + index + "].");
  }
}
