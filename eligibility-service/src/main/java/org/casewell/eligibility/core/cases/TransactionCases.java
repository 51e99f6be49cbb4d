package org.casewell.eligibility.core.cases;

import jakarta.transaction.Synchronization;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.PersonId;

/**
 * The cases that one transaction has locked, and what has happened to them that no reaction has
 * seen yet.
 */
final class TransactionCases implements Synchronization {
  private record Reported(LockedCase on, Happening happening) {}

  final Map<CaseId, LockedCase> byId = new HashMap<>();
  private final Map<PersonId, Set<LockedCase>> byPerson = new HashMap<>();
  private final Reactions reactions;
  private Deque<Reported> waiting = new ArrayDeque<>();

  TransactionCases(Reactions reactions) {
    this.reactions = reactions;
  }

  /**
   * Notes that a person is on a case, so that a daily run need not search its whole batch for them.
   */
  void index(PersonId person, LockedCase locked) {
    byPerson.computeIfAbsent(person, unused -> new HashSet<>()).add(locked);
  }

  /** A merge can have taken the person off a case since it was indexed. */
  List<LockedCase> with(PersonId person) {
    return byPerson.getOrDefault(person, Set.of()).stream()
        .filter(locked -> locked.anyone(member -> member.id().equals(person)))
        .toList();
  }

  void queue(LockedCase on, Happening happening) {
    waiting.add(new Reported(on, happening));
  }

  /**
   * Oldest first. A reaction gets a queue of its own, so it is never interrupted by an unrelated
   * one.
   */
  void runReactions() {
    Deque<Reported> due = waiting;
    while (!due.isEmpty()) {
      Reported next = due.remove();
      waiting = new ArrayDeque<>();
      reactions.run(next.on(), next.happening());
      runReactions();
      waiting = due;
    }
  }

  @Override
  public void beforeCompletion() {
    if (!waiting.isEmpty()) {
      throw new IllegalStateException(
          "Reactions were left waiting. Mark the use case @CaseAction.");
    }
  }

  @Override
  public void afterCompletion(int status) {}
}
