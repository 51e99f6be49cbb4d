package org.casewell.eligibility.casework.identity;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.CaseStatus;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.HouseholdFacts;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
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
import org.casewell.platform.access.Actor;
import org.casewell.platform.access.Scope;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.platform.version.Versioned;

/** Finds, reads, corrects and cross-references people. */
@ApplicationScoped
class MaintainPerson {
  private final CaseLocks locks;
  private final PersonRepository people;
  private final PersonSearch search;
  private final CrossReferenceRepository crossReferences;
  private final CaseRepository cases;
  private final CoverageTimeline timeline;
  private final TaskRepository tasks;
  private final AuditTrail audit;

  MaintainPerson(
      CaseLocks locks,
      PersonRepository people,
      PersonSearch search,
      CrossReferenceRepository crossReferences,
      CaseRepository cases,
      CoverageTimeline timeline,
      TaskRepository tasks,
      AuditTrail audit) {
    this.locks = locks;
    this.people = people;
    this.search = search;
    this.crossReferences = crossReferences;
    this.cases = cases;
    this.timeline = timeline;
    this.tasks = tasks;
    this.audit = audit;
  }

  PeopleFound search(PersonQuery query, Actor actor) {
    if (Stream.of(query.family(), query.given(), query.ssn(), query.stateId(), query.dcn())
        .allMatch(part -> part == null || part.isBlank())) {
      throw Refusal.invalid("", "must have a name or a number");
    }
    List<Match> found = search.find(query, actor.scope());
    audit.read(
        actor,
        "people.searched",
        PersonRepository.subjects(found.stream().map(match -> match.person().id()).toList()));
    boolean elsewhere =
        !actor.scope().isEverything()
            && search.duplicatesOf(query).stream()
                .anyMatch(match -> !people.isIn(actor.scope(), match.person().id()));
    return new PeopleFound(found, null, elsewhere);
  }

  Versioned<PersonView> read(PersonId id, Actor actor) {
    Versioned<PersonView> view = view(id, actor);
    audit.read(actor, "person.read", PersonRepository.subjects(List.of(id)));
    return view;
  }

  @CaseAction
  Versioned<PersonView> correct(PersonId id, Correction correction, IfMatch ifMatch, Actor actor) {
    List<LockedCase> onCases = locks.editCasesOf(id, actor);
    ifMatch.check(view(id, actor).version());
    Individual before = unmerged(id);
    Dates.orToday("birthDate", correction.birthDate(), actor);
    if (Ssn.of(correction.numbers().ssn()).filter(ssn -> people.wouldShare(id, ssn)).isPresent()) {
      throw Refusal.wrongState(
          "SSN_IN_USE",
          "Another record has this number. Search for it, and merge the two if they are one person.");
    }
    onCases
        .get(0)
        .updatePerson(
            id,
            (stored, person) ->
                stored.correct(
                    person, correction.name(), correction.birthDate(), correction.numbers()));
    Individual after = people.get(id);
    for (LockedCase locked : onCases) {
      locked.note("person.corrected", "The record of " + after.name().full() + " was corrected.");
      if (correction.numbers().ssn() != null) {
        SsnQuestion.settle(locked, locked.memberWho(id));
      }
      if (!before.birthDate().equals(after.birthDate())) {
        reviewAge(locked);
      }
    }
    if (!Objects.equals(before.dcn(), after.dcn())) {
      timeline.statesOf(id).forEach(state -> timeline.announce(id, state, actor));
    }
    audit.edited(actor, "person.corrected", PersonRepository.subjects(List.of(id)), before, after);
    return view(id, actor);
  }

  @CaseAction
  Versioned<PersonView> crossReference(PersonId id, CrossReference reference, Actor actor) {
    people.get(id);
    if (id.equals(reference.otherId()) || !people.isIn(actor.scope(), reference.otherId())) {
      throw Refusal.invalid("otherId", "must be the id of another known person");
    }
    people.lock(List.of(id, reference.otherId()));
    crossReferences.put(id, reference);
    settleTasks(List.of(id, reference.otherId()), actor);
    audit.edited(
        actor,
        "people.cross-referenced",
        PersonRepository.subjects(List.of(id, reference.otherId())),
        null,
        reference);
    return view(id, actor);
  }

  /**
   * Ends the duplicate tasks of these people, and of those compared with them, who have no open
   * question left.
   */
  void settleTasks(List<PersonId> ids, Actor actor) {
    Stream<PersonId> compared =
        ids.stream().flatMap(id -> crossReferences.of(id).stream()).map(CrossReference::otherId);
    for (PersonId person : Stream.concat(ids.stream(), compared).distinct().toList()) {
      PersonId survivor = survivorOf(person);
      if (crossReferences.possibleDuplicatesOf(person, Scope.EVERYTHING).stream()
          .allMatch(other -> isSettled(survivor, survivorOf(other)))) {
        cases
            .of(survivor)
            .forEach(onCase -> tasks.finish(onCase, TaskKind.LIKELY_DUPLICATE, person, actor));
      }
    }
  }

  private boolean isSettled(PersonId one, PersonId other) {
    return one.equals(other)
        || crossReferences.of(one).stream()
            .anyMatch(
                reference ->
                    reference.otherId().equals(other)
                        && reference.finding() != CrossReference.Relation.POSSIBLE_DUPLICATE);
  }

  /** A question about a merged record is answered through the record that stands for it. */
  private PersonId survivorOf(PersonId id) {
    return people.current(id).orElseThrow().id();
  }

  Individual unmerged(PersonId id) {
    Individual person = people.get(id);
    if (person.mergedInto() != null) {
      throw Refusal.wrongState(
          "MERGED",
          "The record " + person.stateId() + " was merged into " + person.mergedInto() + ".");
    }
    return person;
  }

  private static void reviewAge(LockedCase locked) {
    CaseFile file = locked.file();
    String misfit =
        "does not fit "
            + (file.isIn(locked.actor().scope()) ? "case " + file.caseNumber() : "a case elsewhere")
            + ", where one person's ";
    Refusal.unlessEmpty(
        HouseholdFacts.contradictionsFrom(file.appliedOn(), file).stream()
            .map(one -> new Fault("birthDate", misfit + one.field() + " " + one.message()))
            .toList());
    if (locked.status() == CaseStatus.ACTIVE) {
      CaseDeadlines.requireDecision(locked, locked.today(), "a birth date was corrected");
    }
  }

  private Versioned<PersonView> view(PersonId id, Actor actor) {
    Versioned<Individual> person = people.find(id).orElseThrow(() -> Refusal.notFound("person"));
    return new Versioned<>(
        new PersonView(
            person.value(),
            cases.ofAny(List.of(id), actor.scope()),
            crossReferences.of(id, actor.scope())),
        person.version());
  }

  /** A merge's record tells of every case of the person. */
  void requireEveryCase(PersonId id, Actor actor) {
    if (cases.ofAny(List.of(id), actor.scope()).size() < cases.of(id).size()) {
      throw Refusal.forbidden("This person has a case outside the token's scope.");
    }
  }
}
