package org.casewell.eligibility.programs.ssi;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.LastResult;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.MemberEdit;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ReinstateCoverage;
import org.casewell.eligibility.deciding.decision.CarryOutActs;
import org.casewell.eligibility.deciding.requests.RequestInformation;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.eligibility.deciding.spenddown.SpendDownPeriods;
import org.casewell.eligibility.deciding.spenddown.SpendDownRepository;
import org.casewell.eligibility.deciding.weighing.Act;
import org.casewell.eligibility.deciding.weighing.Assessment;
import org.casewell.eligibility.deciding.weighing.Decision;
import org.casewell.eligibility.programs.followup.CallOffMembersWork;
import org.casewell.eligibility.programs.ssi.SsiResult.SsiAction;
import org.casewell.events.MemberResult;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.Program;
import org.casewell.rules.trace.Category;
import org.casewell.rules.trace.Reason;

/**
 * Gives a new SSI recipient Medicaid from the date that Social Security gives, and calls off the
 * closures, requests and renewal that no longer matter.
 */
@Singleton
class EnrollRecipient {
  /** These are asked for the sake of other payers, or in a worker's own words. */
  private static final Set<ItemKind> STILL_NEEDED =
      EnumSet.of(ItemKind.OTHER_INSURANCE, ItemKind.ACCIDENT, ItemKind.OTHER);

  private final RecordSsaFacts recordFacts;
  private final CarryOutActs carryOut;
  private final ReinstateCoverage reinstateCoverage;
  private final RequestInformation requestInformation;
  private final SpendDownRepository spendDowns;
  private final CallOffMembersWork callOffWork;
  private final SsiTasks tasks;

  EnrollRecipient(
      RecordSsaFacts recordFacts,
      CarryOutActs carryOut,
      ReinstateCoverage reinstateCoverage,
      RequestInformation requestInformation,
      SpendDownRepository spendDowns,
      CallOffMembersWork callOffWork,
      SsiTasks tasks) {
    this.recordFacts = recordFacts;
    this.carryOut = carryOut;
    this.reinstateCoverage = reinstateCoverage;
    this.requestInformation = requestInformation;
    this.spendDowns = spendDowns;
    this.callOffWork = callOffWork;
    this.tasks = tasks;
  }

  /** {@code others} are the cases that the person already had in this state. */
  SsiResult enroll(LockedCase locked, Member before, Recipient recipient, List<LockedCase> others) {
    Person facts = recipient.onto(before.facts());
    recordFacts.add(
        locked,
        before,
        facts.applies() ? facts : facts.edit().applying(true).done(),
        "SDX shows that %s gets SSI from %s.".formatted(before.name().full(), recipient.from()));
    Assessment assessment = recordFacts.weigh(locked, before);
    if (assessment.result().program() != Program.MEDICAID) {
      String reason =
          "The facts on the case stand in the way: "
              + assessment.result().reasons().stream().map(Reason::text).collect(joining(" "));
      tasks.askAbout(
          recipient, locked, reason + " Correct what is wrong, and send the record again.");
      return SsiResult.notEnrolled(SsiAction.LEFT_TO_WORKER, before, reason);
    }
    List<LockedCase> all = Stream.concat(others.stream(), Stream.of(locked)).distinct().toList();
    all.forEach(
        one ->
            reinstateCoverage.supersede(
                one,
                one.memberWho(before.id()),
                closure -> closure.reason() != ClosureReason.DEATH));
    Decision decision = recordFacts.decisionOf(locked, assessment);
    Member enrolled =
        enrolled(
            locked.member(before.ref()),
            assessment,
            decision,
            recipient.from(),
            locked.file().retroactive());
    var periods = new SpendDownPeriods(spendDowns.of(locked));
    periods.endBefore(enrolled, recipient.from());
    var word =
        before.hasOngoingCoverage() ? MemberResult.Result.CHANGED : MemberResult.Result.APPROVED;
    MemberNews news =
        MemberNews.of(before.ref(), word, assessment.result().grounds(), recipient.from());
    locked.note(
        "ssi.enrolled",
        "%s has Medicaid from %s, with no application."
            .formatted(before.name().full(), recipient.from()));
    carryOut.all(
        locked,
        List.of(
            new Act.Store(decision),
            new Act.Grant(enrolled),
            new Act.KeepSpendDowns(periods.changed()),
            new Act.Announce(decision.id(), List.of(news), null, null)));
    if (!others.contains(locked)) {
      locked.markDecided(locked.today());
    }
    CaseDeadlines.followApplications(locked);
    all.forEach(one -> callOff(one, one.memberWho(before.id())));
    String group = locked.member(before.ref()).coverageGroup(locked.policy()).orElse(null);
    return new SsiResult(SsiAction.ENROLLED, before.id(), locked.id(), group, null, null);
  }

  /** An application that reaches further back than SSI still waits for its decision. */
  private static Member enrolled(
      Member member,
      Assessment assessment,
      Decision decision,
      LocalDate from,
      boolean retroactive) {
    var days =
        new CoveredDays(
            CoverageProgram.MEDICAID, requireNonNull(assessment.result().category()), from, null);
    var holding = new Holding(days, member.caseId(), decision.id());
    boolean inFosterCare =
        member
            .timeline()
            .ongoing()
            .filter(held -> held.days().category() == Category.FOSTER_CARE)
            .isPresent();
    MemberEdit edit =
        member
            .edit()
            .timeline(
                inFosterCare ? member.timeline().grant(holding) : member.timeline().enroll(holding))
            .lastResult(LastResult.of(assessment.result()))
            .renewalDue(assessment.award().renewalDue())
            .extension(null)
            .byHand(false);
    boolean stillWaits =
        member.stage() == Stage.PENDING
            && (retroactive || member.appliedOn().withDayOfMonth(1).isBefore(from));
    return RecordSsaFacts.withSavings(
        edit.stage(stillWaits ? Stage.PENDING : Stage.DECIDED).done(), assessment, decision);
  }

  private void callOff(LockedCase locked, Member member) {
    requestInformation.withdraw(
        locked,
        item ->
            item.person().equals(member.ref())
                && !STILL_NEEDED.contains(item.kind())
                && !mattersToAnother(item, locked, member));
    callOffWork.of(locked, member);
  }

  private static boolean mattersToAnother(RequestedItem item, LockedCase locked, Member recipient) {
    return locked.anyone(
        one ->
            item.bearsOn(one)
                && (one.stage() == Stage.PENDING
                    || (one.hasOngoingCoverage() && !one.ref().equals(recipient.ref()))));
  }
}
