package org.casewell.eligibility.core.cases;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.platform.stored.Stored;
import org.casewell.rules.trace.OtherGroup;
import org.jspecify.annotations.Nullable;

/**
 * A worker's look at the optional groups that a member's result named and that the engine does not
 * decide.
 *
 * @param holdsDecision a decision's closure waits for it, so the case is decided again when it is
 *     done
 * @param factsSeen how many versions the member's facts had when it was done; null while it is open
 */
@Stored("other-groups-review")
public record OtherGroupsReview(
    List<OtherGroup> groups, boolean holdsDecision, @Nullable Integer factsSeen) {

  public boolean isOpen() {
    return factsSeen == null;
  }

  /** Whether any of these groups has yet to be tried on the member's own present facts. */
  public static boolean isNeeded(Member member, List<OtherGroup> named) {
    OtherGroupsReview last = member.otherGroups();
    boolean tried =
        last != null
            && Objects.equals(last.factsSeen, member.versions().size())
            && last.groups.containsAll(named);
    return !named.isEmpty() && !tried;
  }

  /** Gives the worker the task, unless it is open or done already for these groups. */
  public static void open(
      LockedCase locked, String ref, List<OtherGroup> named, boolean holdsDecision) {
    Member member = locked.member(ref);
    OtherGroupsReview last = member.otherGroups();
    var review =
        new OtherGroupsReview(
            named, holdsDecision || (last != null && last.isOpen() && last.holdsDecision), null);
    if (!isNeeded(member, named)
        || (review.equals(last) && locked.hasOpenTask(TaskKind.DECIDE_OTHER_GROUPS, ref))) {
      return;
    }
    locked.update(member, edit -> edit.otherGroups(review));
    String text =
        "Try %s in groups that Casewell does not decide: %s. Make a manual decision, or mark this done if none fits. No closure on this result goes ahead until then."
            .formatted(
                member.name().full(), named.stream().map(OtherGroup::label).collect(joining("; ")));
    locked.raiseTask(TaskKind.DECIDE_OTHER_GROUPS, ref, text);
  }

  /** Ends the task with nothing tried, because the member's result no longer names a group. */
  public static void drop(LockedCase locked, String ref) {
    locked.update(locked.member(ref), edit -> edit.otherGroups(null));
    locked.finishTask(TaskKind.DECIDE_OTHER_GROUPS, ref);
  }

  public OtherGroupsReview doneFor(Member member) {
    return new OtherGroupsReview(groups, false, member.versions().size());
  }
}
