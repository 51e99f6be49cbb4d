package org.casewell.eligibility.decision;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.cases.CaseFile;
import org.casewell.eligibility.cases.Cases;
import org.casewell.eligibility.cases.Clocks;
import org.casewell.eligibility.cases.Journal;
import org.casewell.eligibility.cases.LastResult;
import org.casewell.eligibility.cases.Member;
import org.casewell.eligibility.cases.Members;
import org.casewell.eligibility.cases.PastDays;
import org.casewell.eligibility.cases.Stage;
import org.casewell.eligibility.closure.ClosureReason;
import org.casewell.eligibility.closure.ClosureStatus;
import org.casewell.eligibility.closure.Closures;
import org.casewell.eligibility.coverage.CoverageTimeline;
import org.casewell.eligibility.policy.Engines;
import org.casewell.eligibility.tasks.TaskKind;
import org.casewell.eligibility.tasks.Tasks;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.rules.Outcome;
import org.casewell.rules.facts.Extension;

/** Decides a case: the decisions, their coverage, any closure and the letter commit together. */
@ApplicationScoped
public class Deciding {
  private final Cases cases;
  private final Members members;
  private final Decisions decisions;
  private final CoverageTimeline timeline;
  private final Engines engines;
  private final Closures closures;
  private final Clocks clocks;
  private final Tasks tasks;
  private final Journal journal;
  private final FollowingUp followingUp;

  Deciding(
      Cases cases,
      Members members,
      Decisions decisions,
      CoverageTimeline timeline,
      Engines engines,
      Closures closures,
      Clocks clocks,
      Tasks tasks,
      Journal journal,
      FollowingUp followingUp) {
    this.cases = cases;
    this.members = members;
    this.decisions = decisions;
    this.timeline = timeline;
    this.engines = engines;
    this.closures = closures;
    this.clocks = clocks;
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
        PastDays.later(YearMonth.from(actor.today()).plusMonths(1).atDay(1), last.facts().date());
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
    clocks.checkDelay(file, actor);
    consequences.forEach(consequence -> store(file, consequence, actor));
    cases.markDecided(file.id(), last.facts().date());
    tasks.finish(file.id(), TaskKind.DECIDE_CHANGE, null, actor);
    clocks.updateApplication(file.id(), actor);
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
