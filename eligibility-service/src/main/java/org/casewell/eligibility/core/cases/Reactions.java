package org.casewell.eligibility.core.cases;

/**
 * Lets a feature follow another that knows nothing of it. The one list is {@code
 * triggers.reactions.ReactionList}.
 */
public interface Reactions {
  void run(LockedCase locked, Happening happening);
}
