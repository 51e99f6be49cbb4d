package org.casewell.eligibility.core.cases;

/**
 * Runs what other features do about a {@link Happening}, so that the feature that reports it need
 * not know them. For example, after {@code RequestAnswered} a closure for missing information is
 * cancelled. Add a reaction to {@code triggers.reactions.ReactionList}, which has them all in
 * order.
 */
public interface Reactions {
  void run(LockedCase locked, Happening happening);
}
