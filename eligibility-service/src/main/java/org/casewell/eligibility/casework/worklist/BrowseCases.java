package org.casewell.eligibility.casework.worklist;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.CaseStatus;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.core.people.Match;
import org.casewell.eligibility.core.people.PersonQuery;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.eligibility.core.people.PersonSearch;
import org.casewell.eligibility.core.tasks.Task;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.eligibility.deciding.decision.DecisionRepository;
import org.casewell.eligibility.deciding.weighing.Decision;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.policy.State;
import org.casewell.rules.enrollment.CoveredDays;
import org.jspecify.annotations.Nullable;

/** Reads what the workers' pages show, and writes whom they showed to the audit trail. */
@Singleton
public class BrowseCases {
  /** A case with its status today. */
  public record ListedCase(CaseFile file, CaseStatus status) {}

  /** Someone whom a search found, with their cases. */
  public record FoundPerson(Individual person, List<ListedCase> cases) {}

  /** A case with its newest decisions and its open tasks. */
  public record CaseOverview(
      CaseFile file, CaseStatus status, List<Decision> decisions, List<Task> tasks) {}

  private final CaseRepository cases;
  private final PersonSearch search;
  private final CoverageTimeline timeline;
  private final DecisionRepository decisions;
  private final TaskRepository tasks;
  private final AuditTrail audit;

  BrowseCases(
      CaseRepository cases,
      PersonSearch search,
      CoverageTimeline timeline,
      DecisionRepository decisions,
      TaskRepository tasks,
      AuditTrail audit) {
    this.cases = cases;
    this.search = search;
    this.timeline = timeline;
    this.decisions = decisions;
    this.tasks = tasks;
    this.audit = audit;
  }

  /** The best matches first. A record that was merged into another is left out. */
  public List<FoundPerson> find(PersonQuery query, Actor actor) {
    List<Individual> people =
        search.find(query, actor.scope()).stream()
            .map(Match::person)
            .filter(person -> person.mergedInto() == null)
            .toList();
    List<PersonId> ids = people.stream().map(Individual::id).toList();
    audit.read(actor, "people.searched", PersonRepository.subjects(ids));
    return people.stream().map(person -> new FoundPerson(person, casesOf(person, actor))).toList();
  }

  public CaseOverview open(CaseId id, Actor actor) {
    CaseFile file = cases.read(id, "case.read", actor);
    return new CaseOverview(file, cases.statusOf(file), decisions.newest(id), tasks.openOn(id));
  }

  /** A member's coverage as it was known on a day, or with no day as it is now. */
  public List<CoveredDays> coverageOf(Member member, State state, @Nullable LocalDate knownOn) {
    return (knownOn == null ? member.timeline() : timeline.knownOn(member.id(), state, knownOn))
        .days();
  }

  private List<ListedCase> casesOf(Individual person, Actor actor) {
    return cases.getAll(cases.ofAny(List.of(person.id()), actor.scope()), actor).stream()
        .map(file -> new ListedCase(file, cases.statusOf(file)))
        .toList();
  }
}
