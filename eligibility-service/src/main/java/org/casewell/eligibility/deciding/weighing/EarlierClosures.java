package org.casewell.eligibility.deciding.weighing;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ClosureStatus;
import org.casewell.eligibility.deciding.closure.Ending;

/**
 * Compares a new decision with the closures of earlier ones that have yet to take effect, so that
 * nobody is closed twice or on old facts. Stores nothing.
 */
final class EarlierClosures {
  /** The people to take out of earlier closures. */
  final List<Act.Supersede> superseded = new ArrayList<>();

  /** The people for the new decision's closure. */
  final List<Ending> endings = new ArrayList<>();

  private final List<Closure> closures;
  private final LocalDate today;

  EarlierClosures(List<Closure> closures, List<MemberOutcome> reviewed, LocalDate today) {
    this.closures = closures;
    this.today = today;
    reviewed.stream().map(MemberOutcome::ending).filter(Objects::nonNull).forEach(endings::add);
    for (Closure closure : closures) {
      if ((closure.reason() == ClosureReason.NO_LONGER_ELIGIBLE
              || closure.reason() == ClosureReason.PERIOD_ENDED)
          && closure.refs().stream().anyMatch(ref -> closure.loomsOver(ref, today))) {
        compare(closure, reviewed);
      }
    }
  }

  /** Whether an earlier closure of any kind will still end this member's coverage. */
  boolean stillLoomOver(Member member) {
    return Closure.looming(closures, member, today).stream()
        .anyMatch(
            closure ->
                superseded.stream()
                    .noneMatch(
                        out ->
                            out.closureId().equals(closure.id())
                                && out.refs().contains(member.ref())));
  }

  /**
   * A closure whose letter is still in the office is replaced whole, so that one letter says it
   * all.
   */
  private void compare(Closure closure, List<MemberOutcome> reviewed) {
    Set<String> outdated =
        reviewed.stream()
            .filter(one -> closure.ends(one.before().ref()) && overtakes(one, closure))
            .map(one -> one.before().ref())
            .collect(toSet());
    boolean rewrite = !outdated.isEmpty() && closure.status() == ClosureStatus.AWAITING_NOTICE;
    if (rewrite) {
      closure.endings().stream()
          .filter(
              old ->
                  !outdated.contains(old.ref())
                      && endings.stream().noneMatch(ending -> ending.ref().equals(old.ref())))
          .forEach(endings::add);
    } else if (closure.status() != ClosureStatus.CONFIRMED) {
      endings.removeIf(ending -> closure.ends(ending.ref()) && !outdated.contains(ending.ref()));
    }
    if (!outdated.isEmpty()) {
      superseded.add(new Act.Supersede(closure.id(), rewrite ? closure.refs() : outdated));
    }
  }

  private static boolean overtakes(MemberOutcome memberOutcome, Closure closure) {
    Ending old = closure.endingOf(memberOutcome.before().ref());
    if (closure.status() == ClosureStatus.CONFIRMED) {
      return memberOutcome.qualifies()
          && old.daysEnded().stream()
              .anyMatch(taken -> memberOutcome.assessment().gives(taken.days().program()));
    }
    Ending ending = memberOutcome.ending();
    if (ending != null) {
      boolean givesOldDate =
          closure.status() == ClosureStatus.AWAITING_NOTICE
              && !ending.remaining().isEmpty()
              && !Objects.equals(
                  memberOutcome.before().renewalDue(), memberOutcome.after().renewalDue());
      return givesOldDate || !ending.remainingPrograms().equals(old.remainingPrograms());
    }
    return memberOutcome.qualifies()
        || ((memberOutcome.assessment().lacksFacts() || memberOutcome.awaitsOtherGroups())
            && closure.status() == ClosureStatus.AWAITING_NOTICE);
  }
}
