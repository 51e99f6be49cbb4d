package org.casewell.eligibility.core.cases;

import jakarta.inject.Singleton;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.PersonId;
import org.casewell.platform.access.Actor;
import org.casewell.platform.access.Scope;
import org.casewell.platform.problem.Refusal;
import org.casewell.policy.State;
import org.jspecify.annotations.Nullable;

/**
 * Locks cases until the transaction ends. Cases are locked in order of id and then their people in
 * order of id, so work that needs several cases should ask for them in one call.
 */
@Singleton
public class CaseLocks {
  private final CaseStorage storage;
  private final Reactions reactions;
  private final TransactionSynchronizationRegistry transaction;

  CaseLocks(
      CaseStorage storage, Reactions reactions, TransactionSynchronizationRegistry transaction) {
    this.storage = storage;
    this.reactions = reactions;
    this.transaction = transaction;
  }

  public LockedCase edit(CaseId id, Actor actor) {
    return editAll(List.of(id), actor).get(0);
  }

  /** All the cases that a person is on, oldest first. */
  public List<LockedCase> editCasesOf(PersonId person, Actor actor) {
    return editCasesOf(List.of(person), actor);
  }

  /**
   * The same for several people. Nobody joins a case without their own lock, so the cases are
   * listed again once that is held.
   */
  public List<LockedCase> editCasesOf(List<PersonId> people, Actor actor) {
    List<CaseId> locked;
    List<CaseId> found = storage.cases().ofAny(people, Scope.EVERYTHING);
    do {
      locked = found;
      storage.cases().lock(locked);
      storage.people().lock(people);
      found = storage.cases().ofAny(people, Scope.EVERYTHING);
    } while (!locked.containsAll(found));
    return editAll(found, actor);
  }

  /** Each case gets a new version, and the next daily run looks at it. */
  public List<LockedCase> editAll(Collection<CaseId> ids, Actor actor) {
    storage.cases().lock(ids);
    storage.cases().markEdited(ids, actor);
    return load(ids, actor);
  }

  /** Locks cases that may turn out to need no change, so makes no new version of them. */
  public List<LockedCase> lockAll(Collection<CaseId> ids, Actor actor) {
    storage.cases().lock(ids);
    return load(ids, actor);
  }

  /** Opens a case that has no people yet. No other transaction can see it before the commit. */
  public LockedCase open(
      State state,
      LocalDate appliedOn,
      boolean retroactive,
      Contact contact,
      @Nullable String county,
      String worker,
      Actor actor) {
    actor.scope().require(state.name(), county);
    CaseId id = storage.cases().add(state, appliedOn, retroactive, contact, county, worker, actor);
    return load(List.of(id), actor).get(0);
  }

  TransactionCases transactionCases() {
    TransactionCases transactionCases =
        (TransactionCases) transaction.getResource(TransactionCases.class);
    if (transactionCases == null) {
      transactionCases = new TransactionCases(reactions);
      transaction.putResource(TransactionCases.class, transactionCases);
      transaction.registerInterposedSynchronization(transactionCases);
    }
    return transactionCases;
  }

  /** A transaction that asks for a case twice gets the same object. */
  private List<LockedCase> load(Collection<CaseId> ids, Actor actor) {
    List<CaseFile> files = storage.cases().getAll(ids, actor);
    if (files.size() < Set.copyOf(ids).size()) {
      throw Refusal.notFound("case");
    }
    TransactionCases transactionCases = transactionCases();
    var locked = new ArrayList<LockedCase>();
    for (CaseFile file : files) {
      LockedCase one =
          transactionCases.byId.computeIfAbsent(
              file.id(), id -> new LockedCase(file, actor, storage, transactionCases));
      one.show(file);
      locked.add(one);
    }
    return locked;
  }
}
