package org.casewell.eligibility.renewals.renewal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.DatedFacts;
import org.casewell.eligibility.core.cases.LastResult;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.MemberRepository;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.eligibility.core.letters.LetterContent;
import org.casewell.eligibility.core.letters.LetterParts;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.eligibility.deciding.closure.ClosureProposal;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.decision.AnnounceDecision;
import org.casewell.eligibility.deciding.decision.Decision;
import org.casewell.eligibility.deciding.decision.DecisionRepository;
import org.casewell.eligibility.deciding.spenddown.SpendDownPeriods;
import org.casewell.events.CaseDecided;
import org.casewell.events.MemberResult;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.Outbox;
import org.casewell.policy.Policy;
import org.casewell.rules.Engine;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.enrollment.Enrollment;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.Extension;
import org.casewell.rules.facts.Person;
import org.casewell.rules.income.IncomeCalendar;
import org.casewell.rules.tables.RenewalSettings;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Step;

/** Carries out a round of a case's renewals. The caller holds the case's lock. */
@Singleton
public class AdvanceRenewals {
  private final PolicyEngines engines;
  private final RenewalFileLoader renewalFiles;
  private final RenewalRepository renewals;
  private final MemberRepository members;
  private final DecisionRepository decisions;
  private final CoverageTimeline timeline;
  private final RenewalPackets packets;
  private final AnnounceDecision announceDecision;
  private final SpendDownPeriods spendDownPeriods;
  private final Outbox outbox;
  private final TaskRepository tasks;
  private final CaseJournal journal;

  AdvanceRenewals(
      PolicyEngines engines,
      RenewalFileLoader renewalFiles,
      RenewalRepository renewals,
      MemberRepository members,
      DecisionRepository decisions,
      CoverageTimeline timeline,
      RenewalPackets packets,
      AnnounceDecision announceDecision,
      SpendDownPeriods spendDownPeriods,
      Outbox outbox,
      TaskRepository tasks,
      CaseJournal journal) {
    this.engines = engines;
    this.renewalFiles = renewalFiles;
    this.renewals = renewals;
    this.members = members;
    this.decisions = decisions;
    this.timeline = timeline;
    this.packets = packets;
    this.announceDecision = announceDecision;
    this.spendDownPeriods = spendDownPeriods;
    this.outbox = outbox;
    this.tasks = tasks;
    this.journal = journal;
  }

  /** Gives the dossier as it then stands, which is the same object if there was nothing to do. */
  public RenewalFile advance(RenewalFile renewalFile, Actor actor) {
    return advance(renewalFile, PacketOrder.NONE, actor);
  }

  RenewalFile advance(RenewalFile before, PacketOrder order, Actor actor) {
    RenewalFile after = carryOut(before, order, actor);
    packets.stopMoot(before, after, actor);
    return after;
  }

  private RenewalFile carryOut(RenewalFile before, PacketOrder order, Actor actor) {
    var plan = new RenewalPlan(before, engines.current(), order.refs());
    List<Assessment> concluded =
        Stream.concat(
                plan.renewed.stream().map(RenewalPlan.Renewed::assessment),
                plan.lost.stream().map(RenewalPlan.Lost::assessment).filter(Objects::nonNull))
            .toList();
    Map<String, UUID> decided = store(concluded, actor);
    Map<String, DatedFacts> findings =
        keepsFindings(before, plan) ? findings(before) : new HashMap<>();
    RenewalFile renewalFile = before;
    var news = new ArrayList<MemberNews>();
    for (RenewalPlan.Renewed one : plan.renewed) {
      Assessment assessment = one.assessment();
      UUID decision = requireNonNull(decided.get(one.renewal().person()));
      boolean byForm = one.renewal().hasForm();
      renewalFile = renewalFile.with(renew(renewalFile, assessment, decision, findings, actor));
      renewalFile =
          save(
              renewalFile,
              one.renewal()
                  .ended(
                      RenewalStatus.renewed(byForm),
                      actor.today(),
                      assessment.facts().date(),
                      decision));
      news.add(
          MemberNews.of(
              one.renewal().person(),
              MemberResult.Result.RENEWED,
              groundsOf(assessment, byForm, before.policy()),
              actor.today()));
    }
    if (!news.isEmpty()) {
      journal.record(
          renewalFile.file(),
          "renewal.renewed",
          "Renewed "
              + CaseJournal.names(
                  plan.renewed.stream().map(one -> one.assessment().member()).toList())
              + ".",
          actor);
    }
    for (Renewal renewal : plan.others) {
      keepTask(renewalFile, renewal, actor);
      renewalFile = save(renewalFile, renewal);
    }
    if (!plan.asked.isEmpty()) {
      for (Renewal renewal : packets.send(renewalFile, plan.asked, news, order.dueOn(), actor)) {
        renewalFile = save(renewalFile, renewal);
      }
      news.clear();
    }
    findings.forEach((ref, facts) -> members.addFacts(before.file().member(ref), facts));
    if (!plan.lost.isEmpty()) {
      close(renewalFile, plan.lost, decided, news, actor);
      return renewalFiles.of(renewalFile.file().id(), actor);
    }
    if (!news.isEmpty()) {
      var words = new LetterParts(renewalFile.file());
      outbox.publish(
          new CaseDecided(
              words.household(),
              requireNonNull(decided.get(news.get(0).ref())),
              UUID.randomUUID(),
              null,
              words.results(LetterContent.of(news))),
          actor);
    }
    return renewalFile;
  }

  /**
   * Stores one decision for each set of facts, about these people only, and gives each person's.
   */
  Map<String, UUID> store(List<Assessment> assessments, Actor actor) {
    var ids = new HashMap<String, UUID>();
    Engine engine = engines.current();
    for (Assessment first : assessments) {
      if (ids.containsKey(first.member().ref())) {
        continue;
      }
      Set<String> refs =
          assessments.stream()
              .filter(other -> other.facts().equals(first.facts()))
              .map(other -> other.member().ref())
              .collect(toSet());
      boolean all = refs.size() == first.enrollment().people().size();
      Application facts =
          all
              ? first.facts()
              : new Application(
                  first.facts().state(),
                  first.facts().date(),
                  first.facts().people().stream()
                      .map(person -> person.edit().applying(refs.contains(person.ref())).done())
                      .toList());
      Decision decision =
          Decision.of(
              first.member().caseId(),
              facts,
              all ? first.enrollment() : Enrollment.decide(engine, facts, false),
              engine.book().version(),
              actor);
      decisions.add(decision);
      refs.forEach(ref -> ids.put(ref, decision.id()));
    }
    return ids;
  }

  /**
   * Data becomes the case's facts only when that can no longer count against anyone who has not
   * been asked.
   */
  private static boolean keepsFindings(RenewalFile renewalFile, RenewalPlan plan) {
    long byData =
        Stream.concat(
                plan.renewed.stream()
                    .filter(one -> !one.assessment().compatible())
                    .map(RenewalPlan.Renewed::renewal),
                plan.lost.stream().map(RenewalPlan.Lost::renewal))
            .filter(renewal -> !renewal.hasForm())
            .count();
    return byData > 0
        && byData == renewalFile.file().where(Member::hasOngoingCoverage).size()
        && renewalFile.file().nobody(Member::byHand);
  }

  /** Another category, or better coverage, starts with the new period. */
  private Member renew(
      RenewalFile renewalFile,
      Assessment assessment,
      UUID decision,
      Map<String, DatedFacts> findings,
      Actor actor) {
    Member member = assessment.member();
    Timeline days = member.timeline();
    for (CoveredDays given : assessment.award().coverage()) {
      if (days.allOngoing().stream().noneMatch(held -> held.days().isSameKindAs(given))) {
        days = days.enroll(new Holding(given, member.caseId(), decision));
      }
    }
    Timeline next = days;
    if (!next.days().equals(member.timeline().days())) {
      timeline.edit(member.id(), renewalFile.file().state(), held -> next, actor);
    }
    return certify(assessment, Stream.ofNullable(findings.remove(member.ref())).toList())
        .with(next, assessment.award().renewalDue());
  }

  private Member certify(Assessment assessment, List<DatedFacts> found) {
    Member member = assessment.member();
    LastResult result = LastResult.of(assessment.result());
    members.renew(member, assessment.award().renewalDue(), result, found);
    Extension extension = assessment.person(member.ref()).extension();
    if (extension != null && !extension.equals(member.extension())) {
      members.setExtension(member, extension);
    }
    return member.told(result).with(extension);
  }

  /** By ref, the facts of those of whom the sources show something other than the case does. */
  private static Map<String, DatedFacts> findings(RenewalFile renewalFile) {
    var findings = new HashMap<String, DatedFacts>();
    var calendar = new IncomeCalendar(renewalFile.policy(), renewalFile.today());
    for (Member member :
        renewalFile
            .file()
            .where(
                member -> !member.versionOn(LocalDate.MAX).from().isAfter(renewalFile.today()))) {
      Person stated = member.factsOn(renewalFile.today());
      Person found = renewalFile.sources().over(stated, member);
      if (!Objects.equals(found.resources(), stated.resources())
          || calendar.monthly(found, type -> true).compareTo(calendar.monthly(stated, type -> true))
              != 0) {
        findings.put(member.ref(), DatedFacts.of(renewalFile.today(), found));
      }
    }
    return findings;
  }

  /**
   * No closure takes effect before the period ends. People with the same reason and period share
   * one.
   */
  private void close(
      RenewalFile renewalFile,
      List<RenewalPlan.Lost> lost,
      Map<String, UUID> decided,
      List<MemberNews> news,
      Actor actor) {
    for (RenewalPlan.Lost one : lost) {
      Assessment assessment = one.assessment();
      boolean moves = assessment != null && !one.ending().remaining().isEmpty();
      if (assessment != null && moves) {
        certify(assessment, List.of());
      }
      if (assessment != null && one.reason() == ClosureReason.INELIGIBLE_AT_RENEWAL) {
        Optional.ofNullable(assessment.result().spendDown())
            .ifPresent(excess -> spendDownPeriods.open(assessment.member(), excess));
      }
      save(
          renewalFile,
          one.renewal()
              .ended(
                  statusOf(one),
                  actor.today(),
                  assessment != null && moves ? assessment.facts().date() : null,
                  decided.get(one.renewal().person())));
    }
    List<MemberNews> untold = news;
    for (List<RenewalPlan.Lost> same :
        lost.stream()
            .collect(
                groupingBy(
                    one -> List.of(one.reason(), one.renewal().dueOn()),
                    LinkedHashMap::new,
                    toList()))
            .values()) {
      Renewal first = same.get(0).renewal();
      announceDecision.announce(
          first.caseId(),
          decided.getOrDefault(first.person(), first.id()),
          untold,
          null,
          ClosureProposal.of(
              same.get(0).reason(),
              same.stream().map(RenewalPlan.Lost::ending).toList(),
              first.dueOn().isBefore(actor.today()) ? null : first.dueOn()),
          actor);
      untold = List.of();
    }
  }

  /** A move to CHIP counts as a renewal. */
  private static RenewalStatus statusOf(RenewalPlan.Lost lost) {
    if (lost.ending().remainingPrograms().contains(CoverageProgram.CHIP)) {
      return RenewalStatus.renewed(lost.renewal().hasForm());
    }
    return lost.reason() == ClosureReason.INELIGIBLE_AT_RENEWAL
        ? RenewalStatus.CLOSED_INELIGIBLE
        : RenewalStatus.CLOSED_PROCEDURAL;
  }

  private static List<Step> groundsOf(Assessment assessment, boolean byForm, Policy policy) {
    var grounds = new ArrayList<>(assessment.result().grounds());
    if (assessment.compatible()) {
      grounds.add(Finding.DATA_COMPATIBLE.with(policy.get(RenewalSettings.COMPATIBLE_PERCENT)));
    }
    if (!byForm) {
      grounds.add(Finding.RENEWED_FROM_DATA.with());
    }
    return grounds;
  }

  private void keepTask(RenewalFile renewalFile, Renewal renewal, Actor actor) {
    Member member = renewalFile.file().member(renewal.person());
    if (renewal.status() == RenewalStatus.AWAITING_WORKER
        && !renewalFile.renewals().contains(renewal)) {
      tasks.raise(
          renewal.caseId(),
          TaskKind.RENEW_BY_HAND,
          member.ref(),
          renewal.dueOn(),
          member.name().full()
              + "'s renewal form is back. Renew by a manual decision; coverage goes on meanwhile.",
          actor);
    } else if (!renewal.status().isOpen()) {
      tasks.finish(renewal.caseId(), TaskKind.RENEW_BY_HAND, member.ref(), actor);
    }
  }

  RenewalFile save(RenewalFile renewalFile, Renewal renewal) {
    if (renewalFile.renewals().contains(renewal)) {
      return renewalFile;
    }
    if (renewalFile.renewals().stream().anyMatch(stored -> stored.id().equals(renewal.id()))) {
      renewals.replace(renewal);
    } else {
      renewals.add(renewal);
    }
    return renewalFile.with(renewal);
  }
}
