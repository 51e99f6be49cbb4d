package org.casewell.eligibility.core.cases;

import java.util.Set;
import java.util.UUID;
import org.casewell.eligibility.core.PersonId;

/**
 * Something that has happened on a case, and that other features may have to follow. For example,
 * recording a raise calls {@code locked.report(new FactsChanged())}, and food assistance is then
 * budgeted again. {@link Reactions} connects the two inside the same transaction. A happening is
 * not stored or sent to Kafka.
 */
public sealed interface Happening {
  /** An application may have begun to wait for a decision. */
  record ApplicationsWaiting() implements Happening {}

  /** The applications of the members with these refs were approved, denied or withdrawn. */
  record ApplicationsEnded(Set<String> refs) implements Happening {}

  /** A change of circumstances was recorded. */
  record FactsChanged() implements Happening {}

  /** The household sent what it was asked for. */
  record RequestAnswered(UUID requestId) implements Happening {}

  /** A request came back undelivered, so its deadline no longer runs. */
  record RequestCameBack() implements Happening {}

  /** A worker has tried the optional groups for which a closure may have waited. */
  record OtherGroupsTried() implements Happening {}

  /** A closure ended someone's coverage. */
  record ClosureConfirmed() implements Happening {}

  /** A spend-down period was opened or revised, or can give coverage again. */
  record SpendDownsChanged() implements Happening {}

  /** A death or a merge was recorded or undone. All of the person's cases are locked. */
  record PersonChanged(PersonId person) implements Happening {}
}
