package org.casewell.eligibility.deciding.decision;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LastResult;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.MemberRepository;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ClosureRepository;
import org.casewell.eligibility.deciding.closure.ClosureStatus;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.rules.Outcome;
import org.casewell.rules.facts.Extension;

/** Decides a case: the decisions, their coverage, any closure and the letter commit together. */
@ApplicationScoped
public class DecideCase {
  private final CaseRepository cases;
  private final MemberRepository members;
  private final DecisionRepository decisions;
  private final CoverageTimeline timeline;
  private final PolicyEngines engines;
  private final ClosureRepository closures;
  private final CaseDeadlines deadlines;
  private final TaskRepository tasks;
  private final CaseJournal journal;
  private final FollowingUp followingUp;

  DecideCase(
      CaseRepository cases,
      MemberRepository members,
      DecisionRepository decisions,
      CoverageTimeline timeline,
      PolicyEngines engines,
      ClosureRepository closures,
      CaseDeadlines deadlines,
      TaskRepository tasks,
      CaseJournal journal,
      FollowingUp followingUp) {
    this.cases = cases;
    this.members = members;
    this.decisions = decisions;
    this.timeline = timeline;
    this.engines = engines;
    this.closures = closures;
    this.deadlines = deadlines;
    this.tasks = tasks;
    this.journal = journal;
    this.followingUp = followingUp;
  }

  @Transactional
  Decision decide(UUID caseId, DecisionRequest request, IfMatch ifMatch, Actor actor) {
    CaseFile file = cases.edit(caseId, ifMatch, actor);
    file.named("grantedInError", request.unprotected());
    return decide(file, request, actor)
        .orElseThrow(
            () ->
                Refusal.wrongState(
                    "NOBODY_TO_DECIDE",
                    "Everyone's application has been closed, denied by a worker or withdrawn. Reopen or reinstate first."));
  }

  /** Gives the last decision. One that says nothing new is stored, and sends no letter. */
  public Optional<Decision> decide(CaseFile file, DecisionRequest request, Actor actor) {
    var deliberation = new Deliberation(file, engines.current(), request, this::appliedLast, actor);
    if (deliberation.decisions().isEmpty()) {
      return Optional.empty();
    }
    deliberation.decisions().forEach(decisions::add);
    Decision last = deliberation.decisions().get(deliberation.decisions().size() - 1);
    // Iowa's rule, for every state: a change of category starts with the next month.
    LocalDate changeDay =
        Dates.later(YearMonth.from(actor.today()).plusMonths(1).atDay(1), last.facts().date());
    List<Consequence> consequences =
        deliberation.conclusions().stream()
            .map(
                conclusion -> {
                  Member member = file.member(conclusion.member().ref());
                  boolean contested =
                      closures.looming(member, actor.today()).stream()
                          .anyMatch(
                              closure ->
                                  closure.status() == ClosureStatus.UNDER_APPEAL
                                      || closure.reason() == ClosureReason.SANCTION);
                  return Consequence.of(
                      member, conclusion, deliberation.isUnderReview(member), contested, changeDay);
                })
            .toList();
    deadlines.checkDelay(file, actor);
    consequences.forEach(consequence -> store(file, consequence, actor));
    cases.markDecided(file.id(), last.facts().date());
    tasks.finish(file.id(), TaskKind.DECIDE_CHANGE, null, actor);
    deadlines.updateApplication(file.id(), actor);
    journal.record(file, "case.decided", summary(last, consequences), actor);
    followingUp.after(
        file,
        last,
        consequences,
        consequences.stream()
            .filter(consequence -> deliberation.isUnderReview(consequence.before()))
            .toList(),
        actor);
    return Optional.of(last);
  }

  private boolean appliedLast(Member member) {
    return member
        .timeline()
        .ongoing()
        .filter(held -> members.appliedOn(held.caseId(), member.id()).isAfter(member.appliedOn()))
        .isEmpty();
  }

  private void store(CaseFile file, Consequence consequence, Actor actor) {
    Member member = consequence.before();
    timeline.edit(member.id(), file.state(), held -> consequence.timeline(), actor);
    members.setRenewalDue(member, consequence.conclusion().member().renewalDue());
    Extension extension = consequence.conclusion().member().extension();
    if (!Objects.equals(extension, member.extension())) {
      members.setExtension(member, extension);
    }
    members.setLastResult(member, LastResult.of(consequence.result()));
    members.setStage(member, consequence.staysPending() ? Stage.PENDING : Stage.DECIDED);
    if (consequence.qualifies() && member.byHand()) {
      members.setByHand(member, false);
    }
    if (!file.reviewDays().isEmpty()
        && consequence.result().outcome() == Outcome.INELIGIBLE
        && !member.facts().livesElsewhere()) {
      member
          .timeline()
          .ongoing()
          .filter(held -> !held.caseId().equals(file.id()))
          .ifPresent(
              held ->
                  tasks.raise(
                      held.caseId(),
                      TaskKind.REVIEW_BY_HAND,
                      member.id(),
                      actor.today(),
                      member.name().full()
                          + " does not qualify on the facts of case "
                          + file.caseNumber()
                          + ". See which facts are true.",
                      actor));
    }
    if (consequence.leftToWorker()) {
      tasks.raise(
          file.id(),
          TaskKind.REVIEW_BY_HAND,
          member.ref(),
          actor.today(),
          "The engine's rules no longer cover "
              + member.name().full()
              + ". Coverage goes on until a manual decision.",
          actor);
    }
  }

  private static String summary(Decision decision, List<Consequence> consequences) {
    return consequences.stream()
        .map(
            consequence ->
                consequence.before().name().full() + " " + consequence.result().outcome())
        .collect(joining(", ", "Decided as of " + decision.facts().date() + ": ", "."));
  }
}
