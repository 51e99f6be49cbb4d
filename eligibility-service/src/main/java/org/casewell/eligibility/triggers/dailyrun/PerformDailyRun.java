package org.casewell.eligibility.triggers.dailyrun;

import io.quarkus.arc.All;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.ReminderHandler;
import org.casewell.eligibility.core.tasks.Reminder;
import org.casewell.eligibility.core.tasks.ReminderRepository;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.problem.Outage;
import org.casewell.platform.problem.Refusal;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Works through the cases of a daily run. What a case has left to do commits with the work, so a
 * run resumes after a crash and is safe to run twice.
 */
@ApplicationScoped
class PerformDailyRun {
  private static final Logger LOG = Logger.getLogger(PerformDailyRun.class);

  private final CaseLocks locks;
  private final DailyRunRepository runs;
  private final CaseRepository cases;
  private final ReminderRepository reminders;
  private final RunDailySteps steps;
  private final TaskRepository tasks;
  private final AuditTrail audit;
  private final List<ReminderHandler> handlers;
  private final FollowPolicyChange policyChange;

  PerformDailyRun(
      CaseLocks locks,
      DailyRunRepository runs,
      CaseRepository cases,
      ReminderRepository reminders,
      RunDailySteps steps,
      TaskRepository tasks,
      AuditTrail audit,
      @All List<ReminderHandler> handlers,
      FollowPolicyChange policyChange) {
    this.policyChange = policyChange;
    this.locks = locks;
    this.runs = runs;
    this.cases = cases;
    this.reminders = reminders;
    this.steps = steps;
    this.tasks = tasks;
    this.audit = audit;
    this.handlers = handlers;
  }

  /** A run for one case is done on return. Any other is left to the schedule's next turn. */
  @Transactional
  DailyRun start(@Nullable CaseId caseId, Actor actor) {
    if (caseId == null && !actor.scope().isEverything()) {
      throw Refusal.forbidden("A run over all cases needs a token with no limit of scope.");
    }
    if (caseId != null && !cases.isIn(actor.scope(), caseId)) {
      throw Refusal.invalid("caseId", "is not the id of a case");
    }
    DailyRun run = runs.start(caseId, false, actor).orElseThrow();
    audit.changed(actor, "daily-run.started", List.of(Subject.of("run", run.id())));
    if (caseId != null) {
      locks.lockAll(List.of(caseId), actor);
      doCase(caseId, run);
      runs.finish(run);
    }
    return runs.get(run.id(), actor.scope());
  }

  /**
   * Works until the run is finished, the time is up, or all that is left is in others' hands. True
   * when there is more to do at once.
   */
  boolean work(DailyRun run, Duration time) {
    long end = System.nanoTime() + time.toNanos();
    if (!policyChange.isFollowedHere()) {
      return false;
    }
    boolean progress = true;
    while (progress && System.nanoTime() - end < 0) {
      progress = policyChange.markPortion(run.businessDate());
      for (CaseId caseId : runs.withReminders(run)) {
        progress |= attempt(caseId, run);
      }
      progress |= attemptBatch(run);
    }
    if (!progress
        && policyChange.isComplete()
        && runs.withReminders(run).isEmpty()
        && !runs.hasCalendarsDue(run)) {
      runs.finish(run);
    }
    return progress;
  }

  /**
   * When a batch fails, its cases are tried one by one, so that only the faulty one is set aside.
   */
  private boolean attemptBatch(DailyRun run) {
    var claimed = new ArrayList<CaseId>();
    try {
      QuarkusTransaction.requiringNew()
          .run(
              () -> {
                claimed.addAll(runs.claimCalendars(run));
                if (!claimed.isEmpty()) {
                  runs.countDone(run, claimed, steps.runOn(claimed, run.actor()));
                }
              });
    } catch (RuntimeException e) {
      if (Outage.explains(e) && !Outage.isBusy(e)) {
        throw e;
      }
      return !claimed.stream().filter(caseId -> attempt(caseId, run)).toList().isEmpty();
    }
    return !claimed.isEmpty();
  }

  private boolean attempt(CaseId caseId, DailyRun run) {
    try {
      return QuarkusTransaction.requiringNew().call(() -> doCaseUnlessLocked(caseId, run));
    } catch (RuntimeException e) {
      if (Outage.isBusy(e)) {
        return false;
      }
      if (Outage.explains(e)) {
        throw e;
      }
      LOG.errorf(e, "Run %s set case %s aside", run.id(), caseId);
      QuarkusTransaction.requiringNew().run(() -> setAside(caseId, run));
      return true;
    }
  }

  private boolean doCaseUnlessLocked(CaseId caseId, DailyRun run) {
    boolean free = runs.tryLock(caseId);
    if (free) {
      doCase(caseId, run);
    }
    return free;
  }

  private void setAside(CaseId caseId, DailyRun run) {
    runs.setAside(run, caseId);
    String text =
        "The daily run could not finish this case. The log of run " + run.id() + " has the cause.";
    tasks.raise(caseId, TaskKind.CASE_SET_ASIDE, "", run.businessDate(), text, run.actor());
  }

  private void doCase(CaseId caseId, DailyRun run) {
    boolean reminded = remind(caseId, run);
    boolean acted = steps.runOn(List.of(caseId), run.actor()) > 0;
    runs.countDone(run, List.of(caseId), reminded || acted ? 1 : 0);
  }

  /** Acts on the case's due reminders in order, also on those that acting sets. */
  private boolean remind(CaseId caseId, DailyRun run) {
    boolean acted = false;
    for (Optional<Reminder> next = reminders.takeNext(caseId, run.businessDate());
        next.isPresent();
        next = reminders.takeNext(caseId, run.businessDate())) {
      Reminder reminder = next.get();
      LockedCase locked = locks.edit(caseId, run.actor());
      handlers.stream()
          .filter(handler -> handler.kind() == reminder.kind())
          .findFirst()
          .orElseThrow()
          .handle(locked, reminder);
      locked.runReactions();
      acted = true;
    }
    return acted;
  }
}
