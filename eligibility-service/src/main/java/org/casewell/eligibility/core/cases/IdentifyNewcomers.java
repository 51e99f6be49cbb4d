package org.casewell.eligibility.core.cases;

import static java.util.stream.Collectors.joining;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.people.CrossReference;
import org.casewell.eligibility.core.people.CrossReferenceRepository;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.core.people.Match;
import org.casewell.eligibility.core.people.PersonQuery;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.eligibility.core.people.PersonSearch;
import org.casewell.eligibility.core.people.Ssn;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.platform.access.Scope;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.rules.facts.Application;
import org.casewell.rules.tables.Procedures;

/**
 * Finds or creates the person record of everyone who joins a case, and gives the worker a task for
 * each likely duplicate.
 */
@Singleton
public class IdentifyNewcomers {
  private static final int MOST_DUPLICATES = 5;

  private final PersonRepository people;
  private final PersonSearch search;
  private final CrossReferenceRepository crossReferences;
  private final CaseRepository cases;
  private final TaskRepository tasks;

  IdentifyNewcomers(
      PersonRepository people,
      PersonSearch search,
      CrossReferenceRepository crossReferences,
      CaseRepository cases,
      TaskRepository tasks) {
    this.people = people;
    this.search = search;
    this.crossReferences = crossReferences;
    this.cases = cases;
    this.tasks = tasks;
  }

  /**
   * Puts the people of an application on a case that has just been opened, and gives them in order.
   */
  public List<Member> addTo(
      LockedCase locked, List<NewMember> newcomers, LocalDate factsFrom, LocalDate appliedOn) {
    List<PersonId> ids = identify(locked, "people", newcomers);
    for (int i = 0; i < ids.size(); i++) {
      locked.addMember(
          ids.get(i), DatedFacts.of(factsFrom, newcomers.get(i).facts()), appliedOn, null);
    }
    return locked.members();
  }

  /** The person ids of newcomers to a case. Faults name {@code field[i]}. */
  public List<PersonId> identify(LockedCase locked, String field, List<NewMember> newcomers) {
    List<PersonId> present = locked.members().stream().map(Member::id).toList();
    search.lockNamesakes(
        newcomers.stream()
            .filter(member -> member.id() == null)
            .map(IdentifyNewcomers::queryOf)
            .toList());
    List<NewMember> recognized = newcomers.stream().map(this::recognizePatient).toList();
    people.lockWithSurvivors(
        recognized.stream().map(NewMember::id).filter(Objects::nonNull).toList());
    var ids = new ArrayList<PersonId>();
    var ssns = new HashSet<Ssn>();
    var faults = new ArrayList<Fault>();
    for (NewMember member : recognized) {
      String path = field + "[" + ids.size() + "].";
      PersonId given =
          member.id() != null ? member.id() : people.add(member.name(), member.facts().birthDate());
      Individual person = people.current(given).orElse(null);
      if (person == null || ids.contains(person.id()) || present.contains(person.id())) {
        faults.add(
            new Fault(
                path + "id",
                person == null ? "is not the id of a known person" : "is on the case twice"));
      } else if (!person.birthDate().equals(member.facts().birthDate())) {
        faults.add(new Fault(path + "birthDate", "differs from that of the known person"));
      } else if (Ssn.of(member.numbers().ssn()).filter(ssn -> !ssns.add(ssn)).isPresent()) {
        faults.add(new Fault(path + "ssn", "is given for two people"));
      } else {
        people
            .complete(person.id(), member.numbers())
            .forEach(
                number ->
                    faults.add(new Fault(path + number, "differs from that of the known person")));
      }
      ids.add(person == null ? given : person.id());
    }
    Refusal.unlessEmpty(faults);
    if (recognized.stream().anyMatch(member -> member.id() != null)) {
      tasks.finishAbout(ids, TaskKind.NEEDS_OWN_CASE, locked.actor());
    }
    List<PersonId> household = Stream.concat(ids.stream(), present.stream()).toList();
    for (int i = 0; i < ids.size(); i++) {
      NewMember member = recognized.get(i);
      if (member.id() == null) {
        flagDuplicates(locked, ids.get(i), queryOf(member), household);
      }
    }
    return ids;
  }

  /**
   * Someone whom only hospitals have sent, and whose SSN, name and birth date agree, must be that
   * record, or the application would not extend their period.
   */
  private NewMember recognizePatient(NewMember member) {
    Optional<Ssn> ssn = Ssn.of(member.numbers().ssn());
    if (member.id() != null
        || people.identifiedBy(null, ssn).stream().noneMatch(cases::areAllPresumptive)) {
      return member;
    }
    return search.duplicatesOf(queryOf(member)).stream()
        .filter(
            match ->
                match.strength() == Match.Strength.CERTAIN
                    && match.agreesOn().contains(Match.Agreement.SSN)
                    && cases.areAllPresumptive(match.person().id()))
        .findFirst()
        .map(
            match ->
                new NewMember(match.person().id(), member.name(), member.numbers(), member.facts()))
        .orElse(member);
  }

  /** Those of the same household are passed over: twins often differ by one letter. */
  private void flagDuplicates(
      LockedCase locked, PersonId person, PersonQuery query, List<PersonId> household) {
    List<Individual> others =
        search.duplicatesOf(query).stream()
            .map(Match::person)
            .filter(other -> !household.contains(other.id()))
            .limit(MOST_DUPLICATES)
            .toList();
    flagDuplicates(locked, person, others);
  }

  /** Asks the worker whether a member is the same person as any of the others. */
  public void flagDuplicates(LockedCase locked, PersonId person, List<Individual> others) {
    others.forEach(
        other ->
            crossReferences.put(
                person,
                new CrossReference(other.id(), CrossReference.Relation.POSSIBLE_DUPLICATE)));
    if (!others.isEmpty()) {
      // Whoever may see the case reads the task, so it names only people whom they may all see.
      String county = locked.file().county();
      var here = new Scope(List.of(locked.state().name()), county == null ? null : List.of(county));
      locked.raiseTask(
          TaskKind.LIKELY_DUPLICATE,
          person,
          "%s may be the same person as %s. Merge them, or record that they differ."
              .formatted(
                  people.get(person).stateId(),
                  others.stream()
                      .map(
                          other ->
                              people.isIn(here, other.id())
                                  ? other.stateId()
                                  : "someone in another county or state")
                      .distinct()
                      .collect(joining(" or "))));
    }
  }

  /**
   * Refuses a client who names a known person outside its scope, just as if there were no such
   * person.
   */
  public void requireInScope(String field, List<NewMember> newcomers, Scope scope) {
    for (int i = 0; i < newcomers.size(); i++) {
      PersonId id = newcomers.get(i).id();
      if (id != null && !scope.isEverything() && !people.isIn(scope, id)) {
        throw Refusal.invalid(field + "[" + i + "].id", "is not the id of a known person");
      }
    }
  }

  private static PersonQuery queryOf(NewMember member) {
    return PersonQuery.of(member.name(), member.facts().birthDate(), member.numbers());
  }

  /**
   * Refuses a case that has grown past the state's limit. Those who were removed do not count
   * toward it.
   */
  public static void checkSize(CaseFile file) {
    int most = file.policy().get(Procedures.MOST_PEOPLE);
    if (file.where(member -> member.removedOn() == null).size() > most
        || file.members().size() > Application.MAX_PEOPLE) {
      throw Refusal.byRule(
          "TOO_MANY_PEOPLE",
          "A case in "
              + file.state()
              + " holds at most "
              + most
              + " people. Open another for the rest.");
    }
  }
}
