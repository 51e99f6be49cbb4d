package org.casewell.eligibility.core.cases;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.policy.Policy;
import org.casewell.rules.tables.Procedures;
import org.jspecify.annotations.Nullable;

/** Keeps the days by which a case must be decided in its worker's queue. */
public final class CaseDeadlines {
  private CaseDeadlines() {}

  /** Call this after anyone's application has begun or ended. */
  public static void followApplications(LockedCase locked) {
    locked.report(new Happening.ApplicationsWaiting());
    Optional<LocalDate> due = locked.file().decideBy();
    if (due.isPresent()) {
      locked.raiseTask(TaskKind.DECIDE_APPLICATION, "", due.get(), "Decide the application.");
    } else {
      locked.finishTask(TaskKind.DECIDE_APPLICATION, null);
    }
  }

  /**
   * Asks for the reason of a late decision, where the state wants one. It never holds the decision
   * up.
   */
  public static void askWhyLate(LockedCase locked) {
    int days = locked.policy().get(Procedures.DELAY_REASON_AFTER);
    LocalDate cutoff = locked.today().minusDays(days);
    boolean late =
        locked.anyone(one -> one.stage() == Stage.PENDING && one.appliedOn().isBefore(cutoff));
    if (days > 0 && late && locked.file().delayReason() == null) {
      String text = "The application was decided after day " + days + ". Give the reason.";
      locked.raiseTask(TaskKind.GIVE_DELAY_REASON, "", text);
    }
  }

  /**
   * Has the next decision look at the day of a change, and gives the day by which it must. With
   * nobody to decide there is no task and no such day.
   */
  public static @Nullable LocalDate requireDecision(LockedCase locked, LocalDate day, String why) {
    boolean decidable = locked.anyone(Member::canBeDecided);
    // Someone who is closed may be reinstated, and the change must then be decided.
    if (decidable || locked.anyone(member -> !member.coverage().holdings().isEmpty())) {
      locked.addReviewDay(day);
    }
    return decidable ? askForDecision(locked, day, why) : null;
  }

  /**
   * Whoever was denied or closed on the facts before {@code day} is tried again: from the day of
   * the report, or after a correction, which has none, from their own application.
   */
  public static void retryUncovered(
      LockedCase locked, LocalDate day, @Nullable LocalDate reportedOn) {
    CaseFile file = locked.file();
    boolean retroactive = day.isBefore(file.appliedOn()) && file.retroactive();
    for (Member member : file.where(one -> one.stage() == Stage.DECIDED)) {
      if (!member.facts().applies() || !member.isAlive() || member.removedOn() != null) {
        continue;
      }
      if (retroactive && member.appliedOn().equals(file.appliedOn())) {
        locked.update(member, edit -> edit.retryFrom(member.appliedOn()));
      } else if (member.timeline().ongoing().isEmpty()) {
        // Days that were covered and then closed are not decided again.
        LocalDate from =
            member.coverage().days().stream()
                .filter(days -> !days.program().standsBeside())
                .map(days -> requireNonNull(days.end()).plusDays(1))
                .filter(first -> !first.isAfter(locked.today()))
                .reduce(member.appliedOn(), Dates::later);
        LocalDate applies = Dates.later(from, requireNonNullElse(reportedOn, day));
        locked.update(member, edit -> edit.retryFrom(applies));
      }
    }
  }

  /** Ends the tasks of undecided changes once there is nobody left to decide. */
  static void dropUndecidable(LockedCase locked) {
    if (!locked.file().reviewDays().isEmpty() && !locked.file().hasUndecidedChange()) {
      locked.finishTask(TaskKind.DECIDE_CHANGE, null);
    }
  }

  /**
   * The same after an edit of a member, and brings a task back when the first member is reinstated.
   * A closure also ends its person's waiting application.
   */
  static void followMember(LockedCase locked, Member before, Member after) {
    if (before.stage() == Stage.PENDING && after.stage() == Stage.CLOSED) {
      followApplications(locked);
    }
    List<LocalDate> days = locked.file().reviewDays();
    if (days.isEmpty() || before.canBeDecided() == after.canBeDecided()) {
      return;
    }
    if (!after.canBeDecided()) {
      dropUndecidable(locked);
    } else if (after.stage() == Stage.DECIDED
        && after.hasOngoingCoverage()
        && locked.where(Member::canBeDecided).size() == 1) {
      askForDecision(locked, Collections.min(days), "facts changed while coverage was ending");
    }
  }

  private static LocalDate askForDecision(LockedCase locked, LocalDate day, String why) {
    LocalDate decideBy = day.plusDays(locked.policy().get(Procedures.CHANGE_DECISION_DAYS));
    locked.raiseTask(TaskKind.DECIDE_CHANGE, day, decideBy, "Decide the case again: " + why + ".");
    return decideBy;
  }

  /** The last day on which a household may report something that happened on {@code day}. */
  public static LocalDate reportDueOn(LocalDate day, Policy policy) {
    return policy.get(Procedures.WORKING_DAYS).after(day, policy.get(Procedures.REPORT_DAYS));
  }
}
