package org.casewell.eligibility.casework.appeals;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.casework.appeals.Appeal.HearingOutcome;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.core.people.Ssn;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ClosureRepository;
import org.casewell.eligibility.deciding.closure.ClosureStatus;
import org.casewell.eligibility.deciding.closure.NoticeGate;
import org.casewell.eligibility.deciding.closure.RecordDeath;
import org.casewell.eligibility.deciding.closure.ReinstateCoverage;
import org.casewell.eligibility.deciding.closure.UndoClosure;
import org.casewell.events.AppealRecorded;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** Records appeals, keeps coverage going for a timely one, and carries out the outcome. */
@ApplicationScoped
class HandleAppeal {
  private final NoticeGate gate;
  private final UndoClosure undoClosure;
  private final AppealRepository appeals;
  private final ClosureRepository closures;
  private final ReinstateCoverage reinstateCoverage;
  private final RecordDeath recordDeath;
  private final HouseholdLetters letters;
  private final FoodDuringAppeal food;

  HandleAppeal(
      NoticeGate gate,
      UndoClosure undoClosure,
      AppealRepository appeals,
      ClosureRepository closures,
      ReinstateCoverage reinstateCoverage,
      RecordDeath recordDeath,
      HouseholdLetters letters,
      FoodDuringAppeal food) {
    this.gate = gate;
    this.undoClosure = undoClosure;
    this.appeals = appeals;
    this.closures = closures;
    this.reinstateCoverage = reinstateCoverage;
    this.recordDeath = recordDeath;
    this.letters = letters;
    this.food = food;
  }

  @CaseAction
  Appeal file(RequestedCase target, NewAppeal asked) {
    if ((asked.closureId() == null) == (asked.subject() == null)) {
      throw Refusal.invalid("closureId", "or else subject is required, and not both");
    }
    LockedCase locked = target.edit();
    Closure closure = asked.closureId() == null ? null : appealable(locked, asked.closureId());
    LocalDate first = closure == null ? LocalDate.MIN : closure.proposedOn();
    LocalDate filedOn =
        Dates.since("filedOn", asked.filedOn(), first, "the closure, of " + first, locked.actor());
    boolean late = false;
    boolean continues = false;
    List<Member> continued = List.of();
    if (closure != null) {
      AppealTimeliness timely = AppealTimeliness.of(closure, asked, locked.policy());
      late = timely.late();
      // A death is not suspended: a worker who finds it wrong reverses it at once.
      continues = timely.continuesCoverage() && closure.reason() != ClosureReason.DEATH;
      if (continues) {
        continued = locked.where(member -> closure.ends(member.ref()));
        undoClosure.suspend(locked, closure, ClosureStatus.UNDER_APPEAL);
      }
    }
    UUID id = UUID.randomUUID();
    String subject = asked.subject() == null ? null : Ssn.maskIn(asked.subject());
    LocalDate due = AppealTimeliness.decisionDue(filedOn, asked.expedited(), locked.policy());
    var appeal =
        new Appeal(
            id,
            locked.id(),
            asked.closureId(),
            subject,
            filedOn,
            late,
            continues,
            due,
            null,
            null,
            asked.expedited(),
            List.of());
    track(locked, appeal);
    BigDecimal added = BigDecimal.ZERO;
    if (mayBeAboutFood(locked, appeal)) {
      added = food.holdCuts(locked, filedOn);
      locked.raiseTask(
          TaskKind.REVIEW_BY_HAND,
          Appeal.FOOD_TASK,
          food.amountKept(locked).isPresent()
              ? "Food assistance is kept at its amount for this appeal. If the appeal is about something else, or the household waives that, take underAppeal off the certification."
              : "If this appeal is in time against less food assistance, set underAppeal on the certification.");
    }
    locked.note(
        "appeal.filed", "Appeal filed on " + filedOn + (continues ? "; coverage goes on." : "."));
    tell(locked, appeal, continued, added, null);
    return appeal;
  }

  /** The shorter time runs from the day on which the agency was asked to expedite. */
  @CaseAction
  Appeal expedite(RequestedCase target, UUID id, @Nullable LocalDate requestedOn) {
    LockedCase locked = target.edit();
    Appeal open = undecided(locked, id);
    LocalDate day =
        Dates.since(
            "requestedOn", requestedOn, open.filedOn(), "the appeal was filed", locked.actor());
    if (open.expedited()) {
      return open;
    }
    locked.note(
        "appeal.expedited",
        "The appeal of " + open.filedOn() + " is expedited, as asked on " + day + ".");
    return reschedule(
        locked,
        open,
        open.expeditedTo(AppealTimeliness.decisionDue(day, true, locked.policy())),
        "EXPEDITED");
  }

  @CaseAction
  Appeal excuse(RequestedCase target, UUID id, ExcusedDelay delay) {
    LockedCase locked = target.edit();
    Appeal open = undecided(locked, id);
    if (!delay.decisionDue().isAfter(open.decisionDue())) {
      throw Refusal.invalid(
          "decisionDue", "must be after the present deadline, " + open.decisionDue());
    }
    locked.note(
        "appeal.delayed",
        "The appeal of %s is now due on %s. %s: %s"
            .formatted(open.filedOn(), delay.decisionDue(), delay.cause(), delay.reason()));
    return reschedule(locked, open, open.delayedBy(delay.masked()), delay.cause().name());
  }

  /** Coverage that went on ends only through a new notice, and no day of it is taken back. */
  @CaseAction
  Appeal end(RequestedCase target, UUID id, HearingOutcome outcome, @Nullable LocalDate endedOn) {
    LockedCase locked = target.withOtherCases().edit();
    Appeal open = undecided(locked, id);
    LocalDate day =
        Dates.since("decidedOn", endedOn, open.filedOn(), "the appeal was filed", locked.actor());
    Appeal appeal = appeals.save(locked, open.ended(outcome, day));
    Closure closure = appeal.closureId() == null ? null : closures.get(locked, appeal.closureId());
    boolean reversed = outcome == HearingOutcome.REVERSED;
    finishTasks(locked, id);
    locked.note("appeal.ended", "The appeal of " + appeal.filedOn() + " ended: " + outcome + ".");
    boolean suspended = closure != null && closure.status() == ClosureStatus.UNDER_APPEAL;
    tell(
        locked,
        appeal,
        locked.where(one -> suspended && requireNonNull(closure).ends(one.ref())),
        BigDecimal.ZERO,
        null);
    if (closure == null && !hasOpenSubject(locked)) {
      endFoodHold(locked, reversed);
    }
    if (reversed
        && (closure == null
            || closure.reason() == ClosureReason.SANCTION
            || closure.reason() == ClosureReason.NO_LONGER_ELIGIBLE)) {
      locked.raiseTask(
          TaskKind.CARRY_OUT_HEARING,
          id,
          "The hearing went for the household. Correct the facts, sanction or decision that it turned on, and decide the case again.");
    }
    if (closure != null && closure.status().stands()) {
      carryOut(locked, closure, reversed);
    }
    return appeal;
  }

  private Appeal undecided(LockedCase locked, UUID id) {
    Appeal appeal = appeals.get(locked, id);
    if (appeal.outcome() != null) {
      throw Refusal.wrongState(
          "ALREADY_DECIDED", "This appeal has ended as " + appeal.outcome() + ".");
    }
    return appeal;
  }

  /** The household was given a day for the decision, so it is told of another. */
  private Appeal reschedule(LockedCase locked, Appeal was, Appeal appeal, String why) {
    track(locked, appeal);
    if (!appeal.decisionDue().equals(was.decisionDue())) {
      Optional<Closure> suspended =
          Optional.ofNullable(appeal.closureId())
              .map(id -> closures.get(locked, id))
              .filter(closure -> closure.status() == ClosureStatus.UNDER_APPEAL);
      tell(
          locked,
          appeal,
          locked.where(one -> suspended.filter(closure -> closure.ends(one.ref())).isPresent()),
          BigDecimal.ZERO,
          why);
    }
    return appeal;
  }

  private void track(LockedCase locked, Appeal appeal) {
    appeals.save(locked, appeal);
    String text =
        "Record the outcome of the %sappeal of %s."
            .formatted(appeal.expedited() ? "expedited " : "", appeal.filedOn());
    locked.raiseTask(TaskKind.HEARING_DUE, appeal.id(), appeal.decisionDue(), text);
  }

  private void finishTasks(LockedCase locked, UUID id) {
    locked.finishTask(TaskKind.HEARING_DUE, id);
    // Release 0.1.0 filed the task about food assistance under the appeal's id.
    locked.finishTask(TaskKind.REVIEW_BY_HAND, id);
  }

  private boolean hasOpenSubject(LockedCase locked) {
    return appeals.of(locked).stream()
        .anyMatch(other -> other.outcome() == null && other.closureId() == null);
  }

  /**
   * After a win the facts are still those that gave the cut, so the amount stays until a worker has
   * corrected them.
   */
  private void endFoodHold(LockedCase locked, boolean reversed) {
    locked.finishTask(TaskKind.REVIEW_BY_HAND, Appeal.FOOD_TASK);
    if (!reversed) {
      food.release(locked);
    } else if (food.amountKept(locked).isPresent()) {
      locked.raiseTask(
          TaskKind.REVIEW_BY_HAND,
          Appeal.FOOD_TASK,
          "Correct what the hearing found wrong, and then take underAppeal off the food certification.");
    }
  }

  /** A subject is free text, so any appeal of one may be about the household's food assistance. */
  private static boolean mayBeAboutFood(LockedCase locked, Appeal appeal) {
    return appeal.closureId() == null && locked.anyone(member -> member.food() != null);
  }

  private void carryOut(LockedCase locked, Closure closure, boolean reversed) {
    if (reversed && closure.reason() == ClosureReason.DEATH) {
      recordDeath.reverse(locked, locked.member(closure.people().get(0).ref()));
    } else if (reversed) {
      reinstateCoverage.reinstate(locked, closure, closure.refs());
    } else if (closure.status() == ClosureStatus.UNDER_APPEAL) {
      gate.proposeAgain(locked, closure, closure.secondTry());
    }
  }

  private Closure appealable(LockedCase locked, UUID closureId) {
    Closure closure =
        closures
            .find(locked, closureId)
            .orElseThrow(
                () -> Refusal.invalid("closureId", "is not the id of a closure on this case"));
    if (appeals.of(locked).stream()
        .anyMatch(
            appeal ->
                closureId.equals(appeal.closureId())
                    && appeal.outcome() != HearingOutcome.WITHDRAWN)) {
      throw Refusal.wrongState("ALREADY_APPEALED", "This closure has been appealed.");
    }
    if (!closure.status().stands()) {
      throw Refusal.wrongState(
          "NOT_APPEALABLE", "This closure is " + closure.status() + ", and ends nothing.");
    }
    return closure;
  }

  private void tell(
      LockedCase locked,
      Appeal appeal,
      List<Member> continued,
      BigDecimal added,
      @Nullable String moved) {
    AppealRecorded.Food benefits =
        mayBeAboutFood(locked, appeal)
            ? new AppealRecorded.Food(
                locked.nobody(member -> member.facts().applies()),
                food.amountKept(locked).orElse(null),
                added)
            : null;
    letters.send(
        locked,
        words ->
            new AppealRecorded(
                words.household(),
                appeal.id(),
                appeal.filedOn(),
                appeal.late(),
                continued.stream().map(Member::name).toList(),
                appeal.decideBy(),
                appeal.outcome() == null ? null : appeal.outcome().name(),
                benefits,
                moved));
  }
}
