package org.casewell.eligibility.renewal;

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
import org.casewell.eligibility.cases.DatedFacts;
import org.casewell.eligibility.cases.Journal;
import org.casewell.eligibility.cases.LastResult;
import org.casewell.eligibility.cases.Member;
import org.casewell.eligibility.cases.Members;
import org.casewell.eligibility.closure.ClosureReason;
import org.casewell.eligibility.closure.Proposal;
import org.casewell.eligibility.coverage.CoverageTimeline;
import org.casewell.eligibility.coverage.Holding;
import org.casewell.eligibility.coverage.Timeline;
import org.casewell.eligibility.decision.Announcing;
import org.casewell.eligibility.decision.Decision;
import org.casewell.eligibility.decision.Decisions;
import org.casewell.eligibility.letters.Message;
import org.casewell.eligibility.letters.News;
import org.casewell.eligibility.letters.Wordings;
import org.casewell.eligibility.policy.Engines;
import org.casewell.eligibility.spenddown.Opening;
import org.casewell.eligibility.tasks.TaskKind;
import org.casewell.eligibility.tasks.Tasks;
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
public class Renewing {
  private final Engines engines;
  private final Dossiers dossiers;
  private final Renewals renewals;
  private final Members members;
  private final Decisions decisions;
  private final CoverageTimeline timeline;
  private final Packets packets;
  private final Announcing announcing;
  private final Opening opening;
  private final Outbox outbox;
  private final Tasks tasks;
  private final Journal journal;

  Renewing(
      Engines engines,
      Dossiers dossiers,
      Renewals renewals,
      Members members,
      Decisions decisions,
      CoverageTimeline timeline,
      Packets packets,
      Announcing announcing,
      Opening opening,
      Outbox outbox,
      Tasks tasks,
      Journal journal) {
    this.engines = engines;
    this.dossiers = dossiers;
    this.renewals = renewals;
    this.members = members;
    this.decisions = decisions;
    this.timeline = timeline;
    this.packets = packets;
    this.announcing = announcing;
    this.opening = opening;
    this.outbox = outbox;
    this.tasks = tasks;
    this.journal = journal;
  }

  /** Gives the dossier as it then stands, which is the same object if there was nothing to do. */
  public Dossier advance(Dossier dossier, Actor actor) {
    return advance(dossier, Demand.NONE, actor);
  }

  Dossier advance(Dossier before, Demand demand, Actor actor) {
    Dossier after = carryOut(before, demand, actor);
    packets.stopMoot(before, after, actor);
    return after;
  }

  private Dossier carryOut(Dossier before, Demand demand, Actor actor) {
    var round = new Round(before, engines.current(), demand.refs());
    List<Assessment> concluded =
        Stream.concat(
                round.renewed.stream().map(Round.Renewed::assessment),
                round.lost.stream().map(Round.Lost::assessment).filter(Objects::nonNull))
            .toList();
    Map<String, UUID> decided = store(concluded, actor);
    Map<String, DatedFacts> findings =
        keepsFindings(before, round) ? findings(before) : new HashMap<>();
    Dossier dossier = before;
    var news = new ArrayList<News>();
    for (Round.Renewed one : round.renewed) {
      Assessment assessment = one.assessment();
      UUID decision = requireNonNull(decided.get(one.renewal().person()));
      boolean byForm = one.renewal().hasForm();
      dossier = dossier.with(renew(dossier, assessment, decision, findings, actor));
      dossier =
          save(
              dossier,
              one.renewal()
                  .ended(
                      RenewalStatus.renewed(byForm),
                      actor.today(),
                      assessment.facts().date(),
                      decision));
      news.add(
          News.of(
              one.renewal().person(),
              MemberResult.Result.RENEWED,
              groundsOf(assessment, byForm, before.policy()),
              actor.today()));
    }
    if (!news.isEmpty()) {
      journal.record(
          dossier.file(),
          "renewal.renewed",
          "Renewed "
              + Journal.names(round.renewed.stream().map(one -> one.assessment().member()).toList())
              + ".",
          actor);
    }
    for (Renewal renewal : round.others) {
      keepTask(dossier, renewal, actor);
      dossier = save(dossier, renewal);
    }
    if (!round.asked.isEmpty()) {
      for (Renewal renewal : packets.send(dossier, round.asked, news, demand.dueOn(), actor)) {
        dossier = save(dossier, renewal);
      }
      news.clear();
    }
    findings.forEach((ref, facts) -> members.addFacts(before.file().member(ref), facts));
    if (!round.lost.isEmpty()) {
      close(dossier, round.lost, decided, news, actor);
      return dossiers.of(dossier.file().id(), actor);
    }
    if (!news.isEmpty()) {
      var words = new Wordings(dossier.file());
      outbox.publish(
          new CaseDecided(
              words.household(),
              requireNonNull(decided.get(news.get(0).ref())),
              UUID.randomUUID(),
              null,
              words.results(Message.of(news))),
          actor);
    }
    return dossier;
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
  private static boolean keepsFindings(Dossier dossier, Round round) {
    long byData =
        Stream.concat(
                round.renewed.stream()
                    .filter(one -> !one.assessment().compatible())
                    .map(Round.Renewed::renewal),
                round.lost.stream().map(Round.Lost::renewal))
            .filter(renewal -> !renewal.hasForm())
            .count();
    return byData > 0
        && byData == dossier.file().where(Member::hasOngoingCoverage).size()
        && dossier.file().nobody(Member::byHand);
  }

  /** Another category, or better coverage, starts with the new period. */
  private Member renew(
      Dossier dossier,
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
      timeline.edit(member.id(), dossier.file().state(), held -> next, actor);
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
  private static Map<String, DatedFacts> findings(Dossier dossier) {
    var findings = new HashMap<String, DatedFacts>();
    var calendar = new IncomeCalendar(dossier.policy(), dossier.today());
    for (Member member :
        dossier
            .file()
            .where(member -> !member.versionOn(LocalDate.MAX).from().isAfter(dossier.today()))) {
      Person stated = member.factsOn(dossier.today());
      Person found = dossier.sources().over(stated, member);
      if (!Objects.equals(found.resources(), stated.resources())
          || calendar.monthly(found, type -> true).compareTo(calendar.monthly(stated, type -> true))
              != 0) {
        findings.put(member.ref(), DatedFacts.of(dossier.today(), found));
      }
    }
    return findings;
  }

  /**
   * No closure takes effect before the period ends. People with the same reason and period share
   * one.
   */
  private void close(
      Dossier dossier,
      List<Round.Lost> lost,
      Map<String, UUID> decided,
      List<News> news,
      Actor actor) {
    for (Round.Lost one : lost) {
      Assessment assessment = one.assessment();
      boolean moves = assessment != null && !one.ending().remaining().isEmpty();
      if (assessment != null && moves) {
        certify(assessment, List.of());
      }
      if (assessment != null && one.reason() == ClosureReason.INELIGIBLE_AT_RENEWAL) {
        Optional.ofNullable(assessment.result().spendDown())
            .ifPresent(excess -> opening.open(assessment.member(), excess));
      }
      save(
          dossier,
          one.renewal()
              .ended(
                  statusOf(one),
                  actor.today(),
                  assessment != null && moves ? assessment.facts().date() : null,
                  decided.get(one.renewal().person())));
    }
    List<News> untold = news;
    for (List<Round.Lost> same :
        lost.stream()
            .collect(
                groupingBy(
                    one -> List.of(one.reason(), one.renewal().dueOn()),
                    LinkedHashMap::new,
                    toList()))
            .values()) {
      Renewal first = same.get(0).renewal();
      announcing.announce(
          first.caseId(),
          decided.getOrDefault(first.person(), first.id()),
          untold,
          null,
          Proposal.of(
              same.get(0).reason(),
              same.stream().map(Round.Lost::ending).toList(),
              first.dueOn().isBefore(actor.today()) ? null : first.dueOn()),
          actor);
      untold = List.of();
    }
  }

  /** A move to CHIP counts as a renewal. */
  private static RenewalStatus statusOf(Round.Lost lost) {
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

  private void keepTask(Dossier dossier, Renewal renewal, Actor actor) {
    Member member = dossier.file().member(renewal.person());
    if (renewal.status() == RenewalStatus.AWAITING_WORKER
        && !dossier.renewals().contains(renewal)) {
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

  Dossier save(Dossier dossier, Renewal renewal) {
    if (dossier.renewals().contains(renewal)) {
      return dossier;
    }
    if (dossier.renewals().stream().anyMatch(stored -> stored.id().equals(renewal.id()))) {
      renewals.replace(renewal);
    } else {
      renewals.add(renewal);
    }
    return dossier.with(renewal);
  }
}
