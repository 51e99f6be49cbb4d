package org.casewell.eligibility.deciding.decision;

import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import org.casewell.eligibility.core.cases.Happening;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.OtherGroupsReview;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.eligibility.deciding.closure.ClosureRepository;
import org.casewell.eligibility.deciding.closure.ReinstateCoverage;
import org.casewell.eligibility.deciding.requests.RequestInformation;
import org.casewell.eligibility.deciding.spenddown.SpendDownRepository;
import org.casewell.eligibility.deciding.weighing.Act;
import org.casewell.events.Inquiry;
import org.casewell.events.MemberResult;
import org.casewell.rules.trace.OtherGroup;

/**
 * The last step of every decision: does what the rules have called for. It holds no rule of its
 * own.
 */
@Singleton
public class CarryOutActs {
  private final DecisionRepository decisions;
  private final SpendDownRepository spendDowns;
  private final ClosureRepository closures;
  private final ReinstateCoverage reinstateCoverage;
  private final RequestInformation requestInformation;
  private final AnnounceDecision announceDecision;
  private final TaskRepository tasks;

  CarryOutActs(
      DecisionRepository decisions,
      SpendDownRepository spendDowns,
      ClosureRepository closures,
      ReinstateCoverage reinstateCoverage,
      RequestInformation requestInformation,
      AnnounceDecision announceDecision,
      TaskRepository tasks) {
    this.decisions = decisions;
    this.spendDowns = spendDowns;
    this.closures = closures;
    this.reinstateCoverage = reinstateCoverage;
    this.requestInformation = requestInformation;
    this.announceDecision = announceDecision;
    this.tasks = tasks;
  }

  public void all(LockedCase locked, List<Act> acts) {
    acts.forEach(act -> one(locked, act));
    // Bills on file may meet a new spend-down, but not before the letter that opens it is written.
    if (acts.stream().anyMatch(Act.Announce.class::isInstance)
        && acts.stream()
            .anyMatch(act -> act instanceof Act.KeepSpendDowns kept && !kept.periods().isEmpty())) {
      locked.report(new Happening.SpendDownsChanged());
    }
  }

  private void one(LockedCase locked, Act act) {
    if (act instanceof Act.Store store) {
      decisions.add(store.decision());
    } else if (act instanceof Act.Grant grant) {
      grant(locked, grant.member());
    } else if (act instanceof Act.KeepSpendDowns kept) {
      kept.periods().forEach(period -> spendDowns.save(locked, period));
    } else if (act instanceof Act.Supersede out) {
      reinstateCoverage.supersede(locked, closures.get(locked, out.closureId()), out.refs());
    } else if (act instanceof Act.Ask ask) {
      requestInformation.send(locked, ask.items(), null);
    } else if (act instanceof Act.Announce letter) {
      announce(locked, letter);
    } else if (act instanceof Act.RaiseTask task) {
      tasks.raise(
          task.caseId(), task.kind(), task.about(), task.dueOn(), task.text(), locked.actor());
    } else if (act instanceof Act.AwaitOtherGroups held) {
      OtherGroupsReview.open(locked, held.ref(), held.groups(), held.byDecision());
    } else if (act instanceof Act.DropOtherGroups moot) {
      OtherGroupsReview.drop(locked, moot.ref());
    } else if (act instanceof Act.Note note) {
      locked.note(note.action(), note.text());
    } else {
      throw new IllegalArgumentException("Nothing carries out " + act.getClass());
    }
  }

  private static void grant(LockedCase locked, Member member) {
    if (!member.timeline().equals(locked.member(member.ref()).timeline())) {
      locked.coverageOf(member).grant(held -> member.timeline());
    }
    locked.update(
        member, current -> member.edit().otherGroups(locked.member(member.ref()).otherGroups()));
  }

  /** A letter that says that a worker will try other groups must come with that worker's task. */
  private static void followOtherGroups(LockedCase locked, MemberNews news) {
    List<OtherGroup> named =
        Arrays.stream(OtherGroup.values())
            .filter(
                group ->
                    news.grounds().stream().anyMatch(step -> step.finding() == group.finding()))
            .toList();
    if (news.result() != MemberResult.Result.NEEDS_INFORMATION) {
      OtherGroupsReview.open(locked, news.ref(), named, false);
    }
  }

  private void announce(LockedCase locked, Act.Announce letter) {
    letter.news().forEach(news -> followOtherGroups(locked, news));
    Inquiry inquiry =
        letter.needs() == null
            ? null
            : requestInformation.forDecision(locked, letter.needs()).orElse(null);
    List<String> denied =
        letter.news().stream()
            .filter(news -> news.result() == MemberResult.Result.DENIED)
            .map(MemberNews::ref)
            .toList();
    if (!denied.isEmpty()) {
      requestInformation.stopWaitingFor(locked, denied);
    }
    if (letter.closure() != null || !AnnounceDecision.onlyRenews(letter.news())) {
      announceDecision.announce(locked, letter.cause(), letter.news(), inquiry, letter.closure());
    } else if (!letter.news().isEmpty()) {
      announceDecision.sendRenewed(locked, letter.cause(), letter.news());
    }
  }
}
