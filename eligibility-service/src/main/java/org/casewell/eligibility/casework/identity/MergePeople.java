package org.casewell.eligibility.casework.identity;

import static java.util.Comparator.comparing;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.casework.identity.Merge.MergedCoverage;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.CaseStatus;
import org.casewell.eligibility.core.cases.Happening;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.eligibility.core.people.CrossReference;
import org.casewell.eligibility.core.people.CrossReferenceRepository;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.deciding.closure.RecordDeath;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;
import org.casewell.policy.State;

/**
 * Merges two records of the same person at a worker's request, and undoes a merge. No covered day
 * is lost either way.
 */
@ApplicationScoped
class MergePeople {
  private final CaseLocks locks;
  private final PersonRepository people;
  private final MaintainPerson maintainPerson;
  private final CrossReferenceRepository crossReferences;
  private final MergeRepository merges;
  private final CaseRepository cases;
  private final CoverageTimeline timeline;
  private final RecordDeath recordDeath;

  MergePeople(
      CaseLocks locks,
      PersonRepository people,
      MaintainPerson maintainPerson,
      CrossReferenceRepository crossReferences,
      MergeRepository merges,
      CaseRepository cases,
      CoverageTimeline timeline,
      RecordDeath recordDeath) {
    this.recordDeath = recordDeath;
    this.locks = locks;
    this.people = people;
    this.maintainPerson = maintainPerson;
    this.crossReferences = crossReferences;
    this.merges = merges;
    this.cases = cases;
    this.timeline = timeline;
  }

  @CaseAction
  Merge merge(PersonId survivorId, PersonId duplicateId, Actor actor) {
    people.get(survivorId);
    if (survivorId.equals(duplicateId) || !people.isIn(actor.scope(), duplicateId)) {
      throw Refusal.invalid("duplicateId", "must be the id of another known person");
    }
    List<LockedCase> onCases = editCasesOf(survivorId, duplicateId, actor);
    Individual survivor = maintainPerson.unmerged(survivorId);
    Individual duplicate = maintainPerson.unmerged(duplicateId);
    List<CaseId> moved = cases.of(duplicateId);
    if (!Collections.disjoint(moved, cases.of(survivorId))) {
      throw Refusal.wrongState(
          "RECORDS_DIFFER", "Both are members of one case, so they are two people.");
    }
    if (!survivor.birthDate().equals(duplicate.birthDate())
        || !Objects.equals(survivor.dateOfDeath(), duplicate.dateOfDeath())) {
      throw Refusal.wrongState(
          "RECORDS_DIFFER", "The dates of birth or death differ. Correct the wrong one first.");
    }
    List<LockedCase> active =
        onCases.stream().filter(locked -> locked.status() == CaseStatus.ACTIVE).toList();
    crossReferences.put(
        survivorId, new CrossReference(duplicateId, CrossReference.Relation.SAME_PERSON));

    List<String> copied = merges.join(survivorId, duplicateId);
    repoint(onCases, moved, duplicateId, survivorId);
    maintainPerson.settleTasks(List.of(survivorId, duplicateId), actor);
    onCases.forEach(locked -> SsnQuestion.settle(locked, locked.memberWho(survivorId)));
    List<MergedCoverage> coverage = joinCoverage(onCases.get(0), survivorId, duplicateId);
    if (survivor.sanction() != null || duplicate.sanction() != null) {
      active.forEach(
          locked ->
              CaseDeadlines.requireDecision(locked, actor.today(), "a merge brought a sanction"));
    }
    onCases.forEach(
        locked ->
            locked.note(
                "people.merged",
                duplicate.stateId() + " was merged into " + survivor.stateId() + "."));
    onCases.get(0).report(new Happening.PersonChanged(survivorId));
    return merges.save(
        new Merge(
            UUID.randomUUID(),
            survivorId,
            duplicateId,
            actor.today(),
            actor.user(),
            moved,
            copied,
            coverage,
            null));
  }

  /** Cases opened since the merge stay with the survivor. */
  @CaseAction
  Merge undo(PersonId survivorId, UUID id, Actor actor) {
    List<LockedCase> onCases = editCasesOf(survivorId, merge(survivorId, id).duplicateId(), actor);
    Merge merge = merge(survivorId, id);
    Individual survivor = maintainPerson.unmerged(survivorId);
    if (merge.undoneOn() != null
        || merges.of(survivorId).stream()
            .dropWhile(other -> !other.id().equals(id))
            .skip(1)
            .anyMatch(later -> later.undoneOn() == null)) {
      throw Refusal.wrongState(
          "NOT_UNDOABLE",
          merge.undoneOn() != null
              ? "This merge has been undone."
              : "Undo the later merges first.");
    }
    if (!Objects.equals(survivor.dateOfDeath(), people.get(merge.duplicateId()).dateOfDeath())) {
      throw Refusal.wrongState(
          "NOT_UNDOABLE",
          "A death was recorded since. Reverse it, undo the merge, and record it for the right person.");
    }
    merges.part(merge);
    repoint(onCases, merge.movedCases(), survivorId, merge.duplicateId());
    Stream.concat(
            merge.coverage().stream().map(MergedCoverage::state),
            timeline.statesOf(survivorId).stream())
        .distinct()
        .toList()
        .forEach(state -> part(onCases.get(0), state, merge));
    crossReferences.put(
        survivorId,
        new CrossReference(merge.duplicateId(), CrossReference.Relation.DIFFERENT_PEOPLE));
    onCases.forEach(
        locked ->
            locked.note(
                "people.parted",
                "The merge into "
                    + survivor.stateId()
                    + " of "
                    + merge.mergedOn()
                    + " was undone."));
    List.of(survivorId, merge.duplicateId())
        .forEach(person -> onCases.get(0).report(new Happening.PersonChanged(person)));
    return merges.save(merge.undone(actor.today()));
  }

  /**
   * Moves the cases that were left on a record when it was merged, with their coverage. If the
   * survivor has died since, those cases hear of it first.
   */
  @CaseAction
  void finish(PersonId duplicateId, Actor actor) {
    PersonId survivorId = people.current(duplicateId).orElseThrow().id();
    List<LockedCase> onCases = editCasesOf(survivorId, duplicateId, actor);
    Individual survivor = maintainPerson.unmerged(survivorId);
    List<CaseId> left = cases.of(duplicateId);
    List<LockedCase> stranded =
        onCases.stream().filter(locked -> left.contains(locked.id())).toList();
    if (stranded.isEmpty()) {
      return;
    }
    if (!Collections.disjoint(left, cases.of(survivorId))) {
      stranded.forEach(
          locked ->
              locked.raiseTask(
                  TaskKind.LIKELY_DUPLICATE,
                  duplicateId,
                  "This case has a record that was merged into "
                      + survivor.stateId()
                      + ", and one case has both records. Undo the merge."));
      return;
    }
    LocalDate died = survivor.dateOfDeath();
    if (died != null && people.get(duplicateId).dateOfDeath() == null) {
      recordDeath.record(stranded.get(0), stranded.get(0).memberWho(duplicateId), died);
      stranded.get(0).runReactions();
    }
    repoint(onCases, left, duplicateId, survivorId);
    joinCoverage(onCases.get(0), survivorId, duplicateId);
    stranded.forEach(
        locked ->
            locked.note(
                "people.merged",
                "An earlier merge had missed this case. It now has the record "
                    + survivor.stateId()
                    + "."));
    onCases.get(0).report(new Happening.PersonChanged(survivorId));
  }

  private List<MergedCoverage> joinCoverage(
      LockedCase locked, PersonId survivor, PersonId duplicate) {
    return Stream.concat(
            timeline.statesOf(survivor).stream(), timeline.statesOf(duplicate).stream())
        .distinct()
        .map(state -> join(locked, state, survivor, duplicate))
        .toList();
  }

  private MergedCoverage join(
      LockedCase locked, State state, PersonId survivor, PersonId duplicate) {
    Timeline own = timeline.of(survivor, state);
    Timeline other = timeline.of(duplicate, state);
    // The case that applied last holds what goes on.
    Timeline both = own.grantAll(other.holdings());
    Timeline merged =
        Stream.of(own, other)
            .flatMap(one -> one.ongoing().stream())
            .max(comparing(held -> cases.appliedOn(held, survivor)))
            .map(both::enroll)
            .orElse(both);
    locked.coverageOf(duplicate, state).takeAway(held -> Timeline.EMPTY);
    locked.coverageOf(survivor, state).grant(held -> merged);
    // The survivor may have taken the duplicate's DCN, whose last word must be the survivor's.
    if (merged.holdings().equals(own.holdings())) {
      timeline.announce(survivor, state, locked.actor());
    }
    return new MergedCoverage(state, own.holdings(), other.holdings(), merged.holdings());
  }

  private void part(LockedCase locked, State state, Merge merge) {
    MergedCoverage was =
        merge.coverage().stream()
            .filter(coverage -> coverage.state() == state)
            .findFirst()
            .orElseGet(() -> new MergedCoverage(state, List.of(), List.of(), List.of()));
    Timeline now = timeline.of(merge.survivorId(), state);
    locked
        .coverageOf(merge.survivorId(), state)
        .takeAway(
            held ->
                was.share(was.survivors(), now, caseId -> !merge.movedCases().contains(caseId)));
    locked
        .coverageOf(merge.duplicateId(), state)
        .takeAway(held -> was.share(was.duplicates(), now, merge.movedCases()::contains));
  }

  private void repoint(List<LockedCase> onCases, List<CaseId> caseIds, PersonId from, PersonId to) {
    for (LockedCase locked : onCases) {
      if (caseIds.contains(locked.id())) {
        locked
            .where(member -> member.id().equals(from))
            .forEach(member -> locked.replacePerson(member, to));
      }
    }
    // The merge has written both people's rows, which locking again loads.
    locks.lockAll(onCases.stream().map(LockedCase::id).toList(), onCases.get(0).actor());
  }

  /** A merge rewrites every case of both people, so the actor must be allowed to see them all. */
  private List<LockedCase> editCasesOf(PersonId one, PersonId other, Actor actor) {
    List<LockedCase> onCases = locks.editCasesOf(List.of(one, other), actor);
    if (!onCases.stream().allMatch(locked -> locked.file().isIn(actor.scope()))) {
      throw Refusal.forbidden("One of these people has a case outside the token's scope.");
    }
    return onCases;
  }

  private Merge merge(PersonId survivorId, UUID id) {
    return merges.of(survivorId).stream()
        .filter(merge -> merge.id().equals(id))
        .findFirst()
        .orElseThrow(() -> Refusal.notFound("merge"));
  }
}
