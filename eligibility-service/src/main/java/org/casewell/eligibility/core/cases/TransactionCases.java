package org.casewell.eligibility.core.cases;

import jakarta.transaction.Synchronization;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.PersonId;

/**
 * The cases that one transaction has locked, and what has happened to them that no reaction has
 * seen yet.
 */
final class TransactionCases implements Synchronization {
  private record Reported(LockedCase on, Happening happening) {}

  final Map<CaseId, LockedCase> byId = new HashMap<>();
  private final Reactions reactions;
  private Deque<Reported> waiting = new ArrayDeque<>();

  TransactionCases(Reactions reactions) {
    this.reactions = reactions;
  }

  List<LockedCase> with(PersonId person) {
    return byId.values().stream()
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
