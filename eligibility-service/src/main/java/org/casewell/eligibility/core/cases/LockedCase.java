package org.casewell.eligibility.core.cases;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.eligibility.core.tasks.Reminder;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.platform.access.Actor;
import org.casewell.platform.version.Versioned;
import org.casewell.policy.Policy;
import org.casewell.policy.State;
import org.jspecify.annotations.Nullable;

/**
 * A case that this transaction has locked. Notes, tasks, reminders and a hospital's periods can be
 * written without it, and every other change to a case goes through it. {@link CaseLocks} gives it
 * out. Every read shows the writes made so far, also those made to its people through another case.
 *
 * <p>A {@link Member} or {@link CaseFile} that was read from it earlier is a snapshot, and does not
 * change.
 */
public final class LockedCase implements CaseMembers {
  private final CaseStorage storage;
  private final TransactionCases transactionCases;
  private final Actor actor;
  private final Map<CaseRecordStore<?>, List<?>> records = new HashMap<>();
  private CaseFile file;
  private boolean outdated;
  private boolean changed;

  LockedCase(CaseFile file, Actor actor, CaseStorage storage, TransactionCases transactionCases) {
    this.file = file;
    this.actor = actor;
    this.storage = storage;
    this.transactionCases = transactionCases;
  }

  /** The case as it stands now. */
  public CaseFile file() {
    if (outdated) {
      show(storage.cases().get(id(), actor));
    }
    return file;
  }

  @Override
  public List<Member> members() {
    return file().members();
  }

  public CaseId id() {
    return file.id();
  }

  public State state() {
    return file.state();
  }

  public Policy policy() {
    return file.policy();
  }

  public Actor actor() {
    return actor;
  }

  public LocalDate today() {
    return actor.today();
  }

  public CaseStatus status() {
    return storage.cases().statusOf(file);
  }

  /** The case as a client sees it, once the reactions to this action have run. */
  public Versioned<CaseView> view() {
    runReactions();
    return storage.cases().view(file(), actor.scope());
  }

  /** Whether the case, its people or its records have been written through this object. */
  public boolean isChanged() {
    return changed;
  }

  public void markPresumptive() {
    storage.cases().markPresumptive(id());
    wrote();
  }

  /** For a case that another agency's word opened, and on which nobody has applied. */
  public void markReferred() {
    storage.cases().markReferred(id());
    wrote();
  }

  void markFoodOnly() {
    storage.cases().markFoodOnly(id());
    wrote();
  }

  public void reapply(LocalDate appliedOn, boolean retroactive) {
    storage.cases().reapply(id(), appliedOn, retroactive);
    wrote();
  }

  public void setContact(Contact contact) {
    storage.cases().setContact(id(), contact);
    wrote();
  }

  public void assign(@Nullable String county, String worker) {
    storage.cases().assign(id(), county, worker);
    wrote();
  }

  public void setDelayReason(DelayReason reason) {
    storage.cases().setDelayReason(id(), reason);
    wrote();
  }

  /** Has the next decision look at the facts of this day. */
  public void addReviewDay(LocalDate day) {
    storage.cases().addReviewDay(id(), day);
    wrote();
  }

  /** Takes back {@link #addReviewDay}, and ends that day's task. */
  public void removeReviewDay(LocalDate day) {
    storage.cases().removeReviewDay(id(), day);
    wrote();
    finishTask(TaskKind.DECIDE_CHANGE, day);
  }

  /** Records that every change up to this day has been decided. */
  public void markDecided(LocalDate asOf) {
    storage.cases().markDecided(id(), asOf);
    wrote();
    finishTask(TaskKind.DECIDE_CHANGE, null);
  }

  /**
   * Someone who applies starts as pending. {@code joinedOn} is null for those on the application.
   */
  public void addMember(
      PersonId person, DatedFacts first, LocalDate appliedOn, @Nullable LocalDate joinedOn) {
    storage.members().add(id(), person, first, appliedOn, joinedOn);
    transactionCases.index(person, this);
    wrote();
  }

  /** Edits the member as they now are. Coverage is written by {@link #coverageOf} alone. */
  public void update(Member member, UnaryOperator<MemberEdit> change) {
    Member before = member(member.ref());
    Member after = change.apply(before.edit()).timeline(before.timeline()).done();
    if (!after.equals(before)) {
      storage.members().save(before, after);
      file = file.with(after);
      changed = true;
      CaseDeadlines.followMember(this, before, after);
    }
  }

  /** Puts another record of the same person in this member's place. */
  public void replacePerson(Member member, PersonId person) {
    storage.members().setPerson(member, person);
    transactionCases.index(person, this);
    wrote();
  }

  /** Writes to a person's own record, which all of their cases share. */
  public void updatePerson(PersonId person, BiConsumer<PersonRepository, PersonId> write) {
    write.accept(storage.people(), person);
    for (LockedCase locked : transactionCases.with(person)) {
      locked.wrote();
      CaseDeadlines.dropUndecidable(locked);
    }
  }

  public LockedCoverage coverageOf(Member member) {
    return coverageOf(member.id(), state());
  }

  /** The coverage in any state of a person whose lock this transaction holds. */
  public LockedCoverage coverageOf(PersonId person, State state) {
    return new LockedCoverage(
        change -> {
          Timeline now = storage.timeline().edit(person, state, change, actor);
          transactionCases.with(person).forEach(other -> other.show(person, state, now));
        });
  }

  /** Adds to the case's narrative, and to the audit trail under the name of the action. */
  public void note(String action, String text) {
    storage.journal().record(file(), action, text, actor);
  }

  /** Raises a task, or moves the open one of this kind that is about the same thing. */
  public void raiseTask(TaskKind kind, Object about, LocalDate dueOn, String text) {
    storage.tasks().raise(id(), kind, about, dueOn, text, actor);
  }

  /** The same for a task that is due today. */
  public void raiseTask(TaskKind kind, Object about, String text) {
    raiseTask(kind, about, today(), text);
  }

  boolean hasOpenTask(TaskKind kind, Object about) {
    return storage.tasks().isOpen(id(), kind, about);
  }

  /** Ends the open tasks of a kind: those about one thing, or with null all of them. */
  public void finishTask(TaskKind kind, @Nullable Object about) {
    storage.tasks().finish(id(), kind, about, actor);
  }

  /** Has the daily run do something on or after a day. */
  public void remind(Reminder.Kind kind, Object about, LocalDate dueOn) {
    storage.reminders().set(id(), kind, about, dueOn);
  }

  /** Lets other features react to what has happened, after this action and before the commit. */
  public void report(Happening happening) {
    transactionCases.queue(this, happening);
  }

  /** Runs the waiting reactions now, for a step that must see their results. */
  public void runReactions() {
    transactionCases.runReactions();
  }

  /** The lists that {@link CaseRecordStore}s have loaded for this case. */
  Map<CaseRecordStore<?>, List<?>> records() {
    return records;
  }

  void markChanged() {
    changed = true;
  }

  void show(CaseFile loaded) {
    loaded.members().forEach(member -> transactionCases.index(member.id(), this));
    file = loaded;
    outdated = false;
  }

  private void show(PersonId person, State state, Timeline now) {
    Member member = memberWho(person);
    if (state == state() && !member.timeline().equals(now)) {
      file = file.with(member.edit().timeline(now).done());
      changed = true;
    }
  }

  /** The next read loads the case again. */
  private void wrote() {
    outdated = true;
    changed = true;
  }
}
