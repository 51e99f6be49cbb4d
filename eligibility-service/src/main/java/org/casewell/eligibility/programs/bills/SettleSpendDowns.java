package org.casewell.eligibility.programs.bills;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseDeadlines;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.MemberRepository;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.eligibility.deciding.closure.ClosureConfirmed;
import org.casewell.eligibility.deciding.closure.ClosureProposal;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.ClosureRepository;
import org.casewell.eligibility.deciding.closure.Ending;
import org.casewell.eligibility.deciding.closure.NoticeGate;
import org.casewell.eligibility.deciding.closure.ReinstateCoverage;
import org.casewell.eligibility.deciding.decision.AnnounceDecision;
import org.casewell.eligibility.deciding.spenddown.Settlement;
import org.casewell.eligibility.deciding.spenddown.SpendDown;
import org.casewell.eligibility.deciding.spenddown.SpendDownLedger;
import org.casewell.eligibility.deciding.spenddown.SpendDownPeriods;
import org.casewell.eligibility.deciding.spenddown.SpendDownRepository;
import org.casewell.eligibility.deciding.spenddown.SpendDownsOpened;
import org.casewell.events.Addressee;
import org.casewell.events.MemberResult;
import org.casewell.events.ProviderNotified;
import org.casewell.events.SpendDownMet;
import org.casewell.platform.access.Actor;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.trace.Category;
import org.casewell.rules.trace.Finding;

/**
 * Counts a case's bills afresh, and brings its coverage and its letters into line. The caller holds
 * the case's lock.
 */
@Singleton
class SettleSpendDowns {
  private final CaseRepository cases;
  private final MemberRepository members;
  private final SpendDownRepository spendDowns;
  private final MedicalBillRepository bills;
  private final CoverageTimeline timeline;
  private final ClosureRepository closures;
  private final NoticeGate gate;
  private final ReinstateCoverage reinstateCoverage;
  private final AnnounceDecision announceDecision;
  private final HouseholdLetters letters;
  private final CaseDeadlines deadlines;
  private final TaskRepository tasks;
  private final CaseJournal journal;

  SettleSpendDowns(
      CaseRepository cases,
      MemberRepository members,
      SpendDownRepository spendDowns,
      MedicalBillRepository bills,
      CoverageTimeline timeline,
      ClosureRepository closures,
      NoticeGate gate,
      ReinstateCoverage reinstateCoverage,
      AnnounceDecision announceDecision,
      HouseholdLetters letters,
      CaseDeadlines deadlines,
      TaskRepository tasks,
      CaseJournal journal) {
    this.cases = cases;
    this.members = members;
    this.spendDowns = spendDowns;
    this.bills = bills;
    this.timeline = timeline;
    this.closures = closures;
    this.gate = gate;
    this.reinstateCoverage = reinstateCoverage;
    this.announceDecision = announceDecision;
    this.letters = letters;
    this.deadlines = deadlines;
    this.tasks = tasks;
    this.journal = journal;
  }

  void opened(@Observes SpendDownsOpened opened) {
    settle(opened.caseId(), opened.actor());
  }

  /** A period that was met under coverage which has now ended takes over from it. */
  void closed(@Observes ClosureConfirmed closed) {
    settle(closed.caseId(), closed.actor());
  }

  void settle(UUID caseId, Actor actor) {
    Map<UUID, SpendDown> stored =
        spendDowns.of(caseId).stream()
            .collect(
                toMap(SpendDown::id, period -> period, (one, other) -> one, LinkedHashMap::new));
    if (stored.isEmpty()) {
      return;
    }
    CaseFile file = cases.get(caseId, actor);
    for (SpendDown after :
        SpendDownLedger.settle(
            stored.values().stream()
                .map(period -> SpendDownPeriods.afterDeaths(period, file))
                .toList(),
            bills.of(caseId))) {
      SpendDown before = requireNonNull(stored.get(after.id()));
      spendDowns.replace(after);
      if (after.metOn() != null) {
        cover(cases.get(caseId, actor), after, actor);
      } else if (before.metOn() != null) {
        unmet(cases.get(caseId, actor), after, actor);
      }
      if (!Objects.equals(before.metOn(), after.metOn())
          || !before.firstDayShares().equals(after.firstDayShares())) {
        tell(file, before, after, actor);
      }
    }
  }

  private void cover(CaseFile file, SpendDown period, Actor actor) {
    LocalDate from = requireNonNull(period.coveredFrom());
    var days =
        new Holding(
            new CoveredDays(CoverageProgram.MEDICAID, Category.MEDICALLY_NEEDY, from, period.end()),
            file.id(),
            period.id());
    BigDecimal share =
        period.firstDayShares().stream()
            .map(Settlement.Share::owes)
            .reduce(BigDecimal.ZERO.setScale(2), BigDecimal::add);
    var news = new ArrayList<MemberNews>();
    for (Member member :
        file.where(
            member -> period.people().contains(member.ref()) && mayBeCovered(member, from))) {
      closures.looming(member, actor.today()).stream()
          .filter(closure -> closure.reason() == ClosureReason.SPEND_DOWN_NOT_MET)
          .forEach(closure -> reinstateCoverage.overrule(file, closure, member.ref(), actor));
      LocalDate metOn = requireNonNull(period.metOn());
      // Days that a closure took stay uncovered when later bills meet the period again.
      boolean metAnew =
          closures.of(file.id()).stream()
              .anyMatch(
                  closure ->
                      closure.reason() == ClosureReason.SPEND_DOWN_NOT_MET
                          && closure.ends(member.ref())
                          && !closure.lastCoveredDay().isBefore(from)
                          && closure.lastCoveredDay().isBefore(metOn));
      timeline.edit(
          member.id(),
          file.state(),
          held -> held.grant(metAnew ? days.with(days.days().over(metOn, period.end())) : days),
          actor);
      List<CoveredDays> covered = timeline.of(member.id(), file.state()).days();
      // A period ends with no closure. Only the last end counts, whichever period was met last.
      covered.stream()
          .filter(run -> run.program().full().isPresent())
          .reduce((earlier, later) -> later)
          .map(CoveredDays::end)
          .ifPresent(end -> gate.scheduleCertificate(file, member, end));
      if (!covered.equals(member.timeline().days())) {
        news.add(
            MemberNews.of(
                member.ref(),
                MemberResult.Result.APPROVED,
                List.of(Finding.SPEND_DOWN_MET.with(period.amount(), metOn, share, period.end())),
                from));
      }
      if (member.stage() == Stage.PENDING
          && period.monthlyExcess() == null
          && !period.end().isBefore(member.appliedOn())) {
        members.setStage(member, Stage.DECIDED);
      }
    }
    if (!news.isEmpty()) {
      deadlines.updateApplication(file.id(), actor);
      announceDecision.announce(file.id(), period.id(), news, null, null, actor);
    }
  }

  /** Someone who has died is covered up to that day. */
  private static boolean mayBeCovered(Member member, LocalDate from) {
    LocalDate died = member.person().dateOfDeath();
    return member.person().sanction() == null
        && (died == null ? member.stage().isInPlay() : !died.isBefore(from));
  }

  /** Days that have been covered stay so. Those to come end through the notice gate. */
  private void unmet(CaseFile file, SpendDown period, Actor actor) {
    List<Ending> endings =
        file
            .where(
                member ->
                    period.people().contains(member.ref())
                        && member.coverage().ongoing().isEmpty()
                        && member
                            .coverage()
                            .on(actor.today())
                            .filter(held -> held.decisionId().equals(period.id()))
                            .isPresent())
            .stream()
            .map(
                member ->
                    Ending.of(
                        member.ref(),
                        List.of(Finding.SPEND_DOWN_UNMET.with(period.amount())),
                        member.coverage().ongoingSavings().orElse(null)))
            .toList();
    if (!endings.isEmpty()
        && NoticeGate.noticeOf(file, null).lastCoveredDay(actor.today()).isBefore(period.end())) {
      gate.propose(
          file, ClosureProposal.of(ClosureReason.SPEND_DOWN_NOT_MET, endings, null), actor);
    }
  }

  private void tell(CaseFile file, SpendDown before, SpendDown after, Actor actor) {
    LocalDate from = requireNonNull(after.coveredFrom());
    journal.record(
        file,
        "spend-down.settled",
        "The spend-down of "
            + after.start()
            + " to "
            + after.end()
            + (after.metOn() == null ? " is no longer met." : " is met on " + after.metOn() + "."),
        actor);
    if (!from.equals(after.metOn())) {
      tasks.raise(
          file.id(),
          TaskKind.REVIEW_BY_HAND,
          after.id(),
          actor.today(),
          "Corrected bills no longer meet the spend-down on "
              + from
              + ". Those days stay covered; see whether Medicaid has overpaid.",
          actor);
    }
    letters.send(
        file.id(),
        words ->
            new SpendDownMet(
                words.household(),
                after.id(),
                after.people().stream().map(ref -> file.member(ref).id()).toList(),
                after.metOn(),
                after.end(),
                after.amount()),
        actor);
    for (ProviderNotices.Told told : ProviderNotices.between(before, after)) {
      List<ProviderNotified.MemberShare> shares =
          told.shares().stream()
              .filter(
                  share ->
                      timeline
                          .of(file.member(share.person()).id(), file.state())
                          .on(told.day())
                          .isPresent())
              .map(
                  share -> {
                    Member member = file.member(share.person());
                    return new ProviderNotified.MemberShare(
                        member.id(), member.name(), member.person().stateId(), share.owes());
                  })
              .toList();
      if (!shares.isEmpty()) {
        letters.send(
            file.id(),
            words ->
                new ProviderNotified(
                    words.household(),
                    UUID.randomUUID(),
                    new Addressee(told.provider().name(), told.provider().address()),
                    told.day(),
                    from,
                    after.end(),
                    shares,
                    told.corrects()),
            actor);
      }
    }
  }
}
