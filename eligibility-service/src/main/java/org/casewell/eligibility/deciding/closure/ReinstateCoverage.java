package org.casewell.eligibility.deciding.closure;

import static java.util.stream.Collectors.toSet;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.MemberRepository;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.core.letters.LetterContent;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.events.AdvanceNotice;
import org.casewell.events.ClosureLifted;
import org.casewell.events.MemberResult;
import org.casewell.platform.access.Actor;

/** Undoes closures, for good or for a time. The caller holds the case's lock. */
@Singleton
public class ReinstateCoverage {
  private final ClosureRepository closures;
  private final NoticeGate gate;
  private final MemberRepository members;
  private final CoverageTimeline timeline;
  private final TaskRepository tasks;
  private final HouseholdLetters letters;

  ReinstateCoverage(
      ClosureRepository closures,
      NoticeGate gate,
      MemberRepository members,
      CoverageTimeline timeline,
      TaskRepository tasks,
      HouseholdLetters letters) {
    this.closures = closures;
    this.gate = gate;
    this.members = members;
    this.timeline = timeline;
    this.tasks = tasks;
    this.letters = letters;
  }

  /**
   * Gives the days back with no gap, unless another closure takes them too, and tells the
   * household.
   */
  public Closure reinstate(CaseFile file, Closure closure, Actor actor) {
    return reinstate(file, closure, closure.refs(), LocalDate.MIN, actor);
  }

  /** The same for some of its people, and only from a day on. */
  public Closure reinstate(
      CaseFile file, Closure closure, Set<String> refs, LocalDate from, Actor actor) {
    Closure lifted =
        drop(
            file, restore(file, closure, refs, from, actor), refs, ClosureStatus.REINSTATED, actor);
    List<MemberNews> news =
        file
            .where(
                member ->
                    refs.contains(member.ref())
                        && timeline.of(member.id(), file.state()).reaches(actor.today())
                        && closures.looming(member, actor.today()).isEmpty())
            .stream()
            .map(
                member ->
                    MemberNews.of(
                        member.ref(),
                        MemberResult.Result.RESTORED,
                        List.of(),
                        closure.lastCoveredDay().isBefore(actor.today())
                            ? closure.lastCoveredDay()
                            : actor.today()))
            .toList();
    // A decision's closure letter carries the other members' results too, so those are told anew.
    boolean evenIfUnaware = closure.reason() == ClosureReason.NO_LONGER_ELIGIBLE;
    letters.send(
        file.id(),
        words ->
            new ClosureLifted(
                words.household(),
                closure.id(),
                lifted.status().stands(),
                news.isEmpty() ? null : words.results(LetterContent.of(news)),
                evenIfUnaware),
        actor);
    return resendIfPartlyLifted(file, lifted, actor);
  }

  /**
   * Gives the days back while an appeal or a returned notice is dealt with. Anyone who has been
   * approved again since is taken out, so that this closure cannot later end the new coverage.
   */
  public Closure suspend(CaseFile file, Closure closure, ClosureStatus status, Actor actor) {
    Set<String> approvedSince =
        closure.endings().stream()
            .filter(
                ending ->
                    closure.status() == ClosureStatus.CONFIRMED
                        && file.member(ending.ref()).timeline().allOngoing().stream()
                            .anyMatch(ending.takes(file.id())))
            .map(Ending::ref)
            .collect(toSet());
    Closure restored =
        restore(file, closure, closure.refs(), LocalDate.MIN, actor).with(status, ending -> ending);
    stopLetter(file, closure, actor);
    return drop(file, restored, approvedSince, ClosureStatus.REPLACED, actor);
  }

  /** Makes a suspended or unmailed closure anew, so that a fresh notice sets its date. */
  public Closure proposeAgain(CaseFile file, Closure closure, boolean secondTry, Actor actor) {
    closures.replace(closure.with(ClosureStatus.REPLACED, ending -> ending));
    stopLetter(file, closure, actor);
    List<Ending> people = closure.endings().stream().map(Ending::afresh).toList();
    AdvanceNotice notice = closure.notice();
    LocalDate day =
        notice != null
            ? notice.notBefore()
            : closure.reason() == ClosureReason.DEATH
                ? closure.lastCoveredDay()
                : Dates.later(closure.lastCoveredDay(), actor.today());
    return gate.propose(
        file,
        new ClosureProposal(
            closure.reason(),
            people,
            day,
            secondTry,
            closure.afterHearing() || closure.status() == ClosureStatus.UNDER_APPEAL,
            closure.noticeCode()),
        actor);
  }

  /** Takes people out of a closure because a decision has settled their coverage afresh. */
  public void supersede(CaseFile file, Closure closure, Set<String> refs, Actor actor) {
    if (!drop(file, closure, refs, ClosureStatus.REPLACED, actor).status().stands()) {
      stopLetter(file, closure, actor);
    }
  }

  /** The same for one person, where the decision has no word on the closure's others. */
  public void overrule(CaseFile file, Closure closure, String ref, Actor actor) {
    supersede(file, closure, Set.of(ref), actor);
    resendIfPartlyLifted(file, closures.get(file.id(), closure.id()), actor);
  }

  /** A letter that is still in the office must not name someone who has been taken out. */
  private Closure resendIfPartlyLifted(CaseFile file, Closure closure, Actor actor) {
    return closure.status() == ClosureStatus.AWAITING_NOTICE
        ? proposeAgain(file, closure, closure.secondTry(), actor)
        : closure;
  }

  private void stopLetter(CaseFile file, Closure closure, Actor actor) {
    tasks.finish(file.id(), TaskKind.NOTICE_UNMAILED, closure.id(), actor);
    letters.send(
        file.id(),
        words -> new ClosureLifted(words.household(), closure.id(), false, null, false),
        actor);
  }

  private Closure drop(
      CaseFile file, Closure closure, Set<String> refs, ClosureStatus whenEmpty, Actor actor) {
    boolean emptied = refs.containsAll(closure.refs());
    Closure rest =
        closures.replace(
            closure.with(
                emptied ? whenEmpty : closure.status(),
                ending -> refs.contains(ending.ref()) ? ending.lift() : ending));
    if (emptied) {
      tasks.finish(file.id(), TaskKind.NOTICE_UNMAILED, closure.id(), actor);
    }
    for (Member member :
        file.where(
            member ->
                refs.contains(member.ref())
                    && (member.stage() == Stage.CLOSED || member.stage() == Stage.DENIED))) {
      if (rivals(closure, member.ref()).stream()
          .noneMatch(other -> other.reason().isOutsideTheFacts())) {
        members.setStage(member, Stage.DECIDED);
        // The engine would otherwise end what a worker's or a hearing's ruling has just given back.
        members.setByHand(
            member, member.byHand() || closure.reason() == ClosureReason.DECIDED_BY_HAND);
      }
    }
    return rest;
  }

  private Closure restore(
      CaseFile file, Closure closure, Set<String> refs, LocalDate from, Actor actor) {
    return closure.with(
        closure.status(),
        ending -> {
          if (ending.lifted() || !refs.contains(ending.ref())) {
            return ending;
          }
          List<Holding> days =
              from.equals(LocalDate.MIN)
                  ? ending.daysEnded()
                  : Timeline.EMPTY
                      .grantAll(ending.daysEnded())
                      .after(from.minusDays(1), holding -> true);
          giveBack(file, closure, ending.ref(), days, actor);
          return ending.afresh();
        });
  }

  /** Days that another confirmed closure takes pass to that one, and never show as covered. */
  private void giveBack(
      CaseFile file, Closure closure, String ref, List<Holding> days, Actor actor) {
    Timeline owed = Timeline.EMPTY.grantAll(days);
    for (Closure rival : rivals(closure, ref)) {
      if (rival.status() == ClosureStatus.CONFIRMED) {
        Ending part =
            rival.endings().stream()
                .filter(ending -> ending.ref().equals(ref))
                .findFirst()
                .orElseThrow();
        List<Holding> taken = owed.after(rival.lastCoveredDay(), part.takes(file.id()));
        closures.replace(
            rival.with(
                rival.status(), ending -> ending.equals(part) ? ending.having(taken) : ending));
        owed = part.applyTo(owed, file.id(), rival.lastCoveredDay());
      }
    }
    List<Holding> restored = owed.holdings();
    timeline.edit(file.member(ref).id(), file.state(), held -> held.grantAll(restored), actor);
  }

  /** The person's other standing closures that came later, or were still running when this came. */
  private List<Closure> rivals(Closure closure, String ref) {
    var rivals = new ArrayList<Closure>();
    boolean later = false;
    for (Closure other : closures.of(closure.caseId())) {
      if (other.id().equals(closure.id())) {
        later = true;
      } else if (other.ends(ref)
          && (later
              || other.status() != ClosureStatus.CONFIRMED
              || !other.lastCoveredDay().isBefore(closure.proposedOn()))) {
        rivals.add(other);
      }
    }
    return rivals;
  }
}
