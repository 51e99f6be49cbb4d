package org.casewell.eligibility.casework.identity;

import static java.util.Comparator.comparing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.CaseStatus;
import org.casewell.eligibility.core.cases.MemberRepository;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.eligibility.core.people.CrossReference;
import org.casewell.eligibility.core.people.CrossReferenceRepository;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.core.people.PersonChanged;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;
import org.casewell.policy.State;

/**
 * Makes two records one, when a worker says so, and parts them again. No covered day is lost either
 * way.
 */
@ApplicationScoped
class MergePeople {
  private final PersonRepository people;
  private final MaintainPerson maintainPerson;
  private final CrossReferenceRepository crossReferences;
  private final MergeRepository merges;
  private final CaseRepository cases;
  private final MemberRepository members;
  private final CoverageTimeline timeline;
  private final CaseJournal journal;
  private final CaseDeadlines deadlines;
  private final Event<PersonChanged> changed;

  MergePeople(
      PersonRepository people,
      MaintainPerson maintainPerson,
      CrossReferenceRepository crossReferences,
      MergeRepository merges,
      CaseRepository cases,
      MemberRepository members,
      CoverageTimeline timeline,
      CaseJournal journal,
      CaseDeadlines deadlines,
      Event<PersonChanged> changed) {
    this.people = people;
    this.maintainPerson = maintainPerson;
    this.crossReferences = crossReferences;
    this.merges = merges;
    this.cases = cases;
    this.members = members;
    this.timeline = timeline;
    this.journal = journal;
    this.deadlines = deadlines;
    this.changed = changed;
  }

  @Transactional
  Merge merge(UUID survivorId, UUID duplicateId, Actor actor) {
    people.get(survivorId);
    if (survivorId.equals(duplicateId) || people.find(duplicateId).isEmpty()) {
      throw Refusal.invalid("duplicateId", "must be the id of another known person");
    }
    List<CaseFile> files = editCasesOf(survivorId, duplicateId, actor);
    Individual survivor = maintainPerson.unmerged(survivorId);
    Individual duplicate = maintainPerson.unmerged(duplicateId);
    List<UUID> moved = cases.of(duplicateId);
    if (!Collections.disjoint(moved, cases.of(survivorId))) {
      throw Refusal.wrongState(
          "RECORDS_DIFFER", "Both are members of one case, so they are two people.");
    }
    if (!survivor.birthDate().equals(duplicate.birthDate())
        || !Objects.equals(survivor.dateOfDeath(), duplicate.dateOfDeath())) {
      throw Refusal.wrongState(
          "RECORDS_DIFFER", "The dates of birth or death differ. Correct the wrong one first.");
    }
    crossReferences.put(
        survivorId, new CrossReference(duplicateId, CrossReference.Relation.SAME_PERSON));
    maintainPerson.settleTasks(List.of(survivorId, duplicateId), actor);
    List<String> copied = merges.join(survivorId, duplicateId);
    repoint(files, moved, duplicateId, survivorId);
    List<Merge.MergedCoverage> coverage =
        Stream.concat(
                timeline.statesOf(survivorId).stream(), timeline.statesOf(duplicateId).stream())
            .distinct()
            .map(state -> join(state, survivorId, duplicateId, actor))
            .toList();
    if (survivor.sanction() != null || duplicate.sanction() != null) {
      files.stream()
          .filter(file -> file.status() == CaseStatus.ACTIVE)
          .forEach(
              file -> deadlines.changed(file, actor.today(), "a merge brought a sanction", actor));
    }
    files.forEach(
        file ->
            journal.record(
                file,
                "people.merged",
                duplicate.stateId() + " was merged into " + survivor.stateId() + ".",
                actor));
    changed.fire(new PersonChanged(survivorId, actor));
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
  @Transactional
  Merge undo(UUID survivorId, UUID id, Actor actor) {
    List<CaseFile> files = editCasesOf(survivorId, merge(survivorId, id).duplicateId(), actor);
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
    repoint(files, merge.movedCases(), survivorId, merge.duplicateId());
    Stream.concat(
            merge.coverage().stream().map(Merge.MergedCoverage::state),
            timeline.statesOf(survivorId).stream())
        .distinct()
        .toList()
        .forEach(state -> part(state, merge, actor));
    crossReferences.put(
        survivorId,
        new CrossReference(merge.duplicateId(), CrossReference.Relation.DIFFERENT_PEOPLE));
    files.forEach(
        file ->
            journal.record(
                file,
                "people.parted",
                "The merge into " + survivor.stateId() + " of " + merge.mergedOn() + " was undone.",
                actor));
    List.of(survivorId, merge.duplicateId())
        .forEach(person -> changed.fire(new PersonChanged(person, actor)));
    return merges.save(merge.undone(actor.today()));
  }

  private Merge.MergedCoverage join(State state, UUID survivor, UUID duplicate, Actor actor) {
    Timeline own = timeline.of(survivor, state);
    Timeline other = timeline.of(duplicate, state);
    // The case that applied last holds what goes on.
    Timeline both = own.grantAll(other.holdings());
    Timeline merged =
        Stream.of(own, other)
            .flatMap(one -> one.ongoing().stream())
            .max(comparing(held -> members.appliedOn(held.caseId(), survivor)))
            .map(both::enroll)
            .orElse(both);
    timeline.edit(duplicate, state, held -> Timeline.EMPTY, actor);
    timeline.edit(survivor, state, held -> merged, actor);
    // The survivor may have taken the duplicate's DCN, whose last word must be the survivor's.
    if (merged.holdings().equals(own.holdings())) {
      timeline.announce(survivor, state, actor);
    }
    return new Merge.MergedCoverage(state, own.holdings(), other.holdings(), merged.holdings());
  }

  private void part(State state, Merge merge, Actor actor) {
    Merge.MergedCoverage was =
        merge.coverage().stream()
            .filter(coverage -> coverage.state() == state)
            .findFirst()
            .orElseGet(() -> new Merge.MergedCoverage(state, List.of(), List.of(), List.of()));
    Timeline now = timeline.of(merge.survivorId(), state);
    timeline.edit(
        merge.survivorId(),
        state,
        held -> was.share(was.survivors(), now, caseId -> !merge.movedCases().contains(caseId)),
        actor);
    timeline.edit(
        merge.duplicateId(),
        state,
        held -> was.share(was.duplicates(), now, merge.movedCases()::contains),
        actor);
  }

  private void repoint(List<CaseFile> files, List<UUID> caseIds, UUID from, UUID to) {
    files.stream()
        .filter(file -> caseIds.contains(file.id()))
        .flatMap(file -> file.where(member -> member.id().equals(from)).stream())
        .forEach(member -> members.setPerson(member, to));
  }

  private List<CaseFile> editCasesOf(UUID one, UUID other, Actor actor) {
    List<CaseFile> files =
        cases.editAll(
            Stream.concat(cases.of(one).stream(), cases.of(other).stream()).distinct().toList(),
            actor);
    people.lock(List.of(one, other));
    return files;
  }

  private Merge merge(UUID survivorId, UUID id) {
    return merges.of(survivorId).stream()
        .filter(merge -> merge.id().equals(id))
        .findFirst()
        .orElseThrow(() -> Refusal.notFound("merge"));
  }
}
