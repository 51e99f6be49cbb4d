package org.casewell.eligibility.deciding.weighing;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.deciding.closure.ClosureProposal;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.spenddown.SpendDown;
import org.casewell.rules.trace.OtherGroup;
import org.jspecify.annotations.Nullable;

/**
 * One write that a decision calls for. A plan stores nothing: it returns a list of these, and
 * {@code CarryOutActs} does them in order. For example, an approval has a {@link Store} for the
 * decision, a {@link Grant} for the coverage and an {@link Announce} for the letter.
 */
public sealed interface Act {
  /** Store a decision, so that it can be read and replayed. */
  record Store(Decision decision) implements Act {}

  /** Store a member with their new coverage, period and result. It cannot take a day away. */
  record Grant(Member member) implements Act {}

  /** Store spend-down periods that are new or revised. */
  record KeepSpendDowns(List<SpendDown> periods) implements Act {}

  /** Take people out of an earlier closure, which this decision replaces for them. */
  record Supersede(UUID closureId, Set<String> refs) implements Act {}

  /** Ask the household for something, in a letter of its own. */
  record Ask(List<RequestedItem> items) implements Act {}

  /**
   * Tell the household in one letter, and propose any closure in it. With no news and no closure
   * there is no letter.
   *
   * @param cause the id of the decision or other record that the letter is about
   * @param needs replaces what earlier decisions asked for; null leaves that as it is
   */
  record Announce(
      UUID cause,
      List<MemberNews> news,
      @Nullable List<RequestedItem> needs,
      @Nullable ClosureProposal closure)
      implements Act {}

  /** Give a task to the worker of this case, or of another case of one of its people. */
  record RaiseTask(CaseId caseId, TaskKind kind, Object about, LocalDate dueOn, String text)
      implements Act {}

  /**
   * Have the worker try the optional groups that a result names, before a closure on it goes ahead.
   *
   * @param byDecision whether the closure is a decision's, and not a renewal's
   */
  record AwaitOtherGroups(String ref, List<OtherGroup> groups, boolean byDecision) implements Act {}

  /** Take that task back. */
  record DropOtherGroups(String ref) implements Act {}

  /** Add to the case's narrative. */
  record Note(String action, String text) implements Act {}
}
