package org.casewell.eligibility.renewals.renewal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.DatedFacts;
import org.casewell.eligibility.core.cases.LastResult;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.deciding.closure.ClosureProposal;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.Ending;
import org.casewell.eligibility.deciding.spenddown.SpendDownPeriods;
import org.casewell.eligibility.deciding.weighing.Act;
import org.casewell.eligibility.deciding.weighing.Assessment;
import org.casewell.eligibility.deciding.weighing.Decision;
import org.casewell.events.MemberResult;
import org.casewell.platform.access.Actor;
import org.casewell.rules.Engine;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.facts.Person;
import org.casewell.rules.income.IncomeCalendar;
import org.casewell.rules.tables.RenewalSettings;
import org.casewell.rules.trace.Finding;

/** Turns a {@link RenewalPlan} into what must be stored and told. Stores nothing. */
final class RenewalActs {
  /** The decisions, coverage and periods, which come before any letter. */
  final List<Act> grants = new ArrayList<>();

  /** The renewals as they are to be stored, except those that get a packet. */
  final List<Renewal> renewals = new ArrayList<>();

  /**
   * What to tell those who are renewed. The packet tells it if there is one, and else the first
   * letter.
   */
  final List<MemberNews> news = new ArrayList<>();

  final List<Act> letters = new ArrayList<>();

  private final RenewalFile renewalFile;
  private final LocalDate today;
  private final Engine engine;
  private final Map<String, UUID> decisionIds = new HashMap<>();
  private final Map<String, Member> members = new LinkedHashMap<>();
  private final List<Member> extended = new ArrayList<>();

  RenewalActs(RenewalFile renewalFile, RenewalPlan plan, Engine engine, Actor actor) {
    this.renewalFile = renewalFile;
    this.today = renewalFile.today();
    this.engine = engine;
    var concluded = new ArrayList<Assessment>();
    plan.renewed.forEach(one -> concluded.add(one.assessment()));
    plan.lost.stream()
        .map(RenewalPlan.Lost::assessment)
        .filter(Objects::nonNull)
        .forEach(concluded::add);
    storeDecisions(concluded, actor);
    plan.shortfalls.forEach(one -> store(one, Set.of(one.member().ref()), actor));
    plan.renewed.forEach(this::renew);
    plan.held.forEach(one -> grants.add(one.awaitOtherGroups(false)));
    renewals.addAll(plan.others);
    close(plan.lost, plan.asked.isEmpty() ? news : List.of());
    if (plan.lost.isEmpty() && plan.asked.isEmpty() && !news.isEmpty()) {
      letters.add(new Act.Announce(decisionOf(news.get(0).ref()), news, null, null));
    }
    if (keepsFindings(plan)) {
      keepFindings();
    }
    extended.forEach(relative -> members.merge(relative.ref(), relative, RenewalActs::extend));
    members.values().forEach(member -> grants.add(new Act.Grant(member)));
    if (!plan.renewed.isEmpty()) {
      List<Member> renewed = plan.renewed.stream().map(one -> one.assessment().member()).toList();
      grants.add(new Act.Note("renewal.renewed", "Renewed " + CaseJournal.names(renewed) + "."));
    }
  }

  /** One decision for each set of facts, about only the people whom it concludes. */
  private void storeDecisions(List<Assessment> concluded, Actor actor) {
    for (Assessment first : concluded) {
      if (!decisionIds.containsKey(first.member().ref())) {
        Set<String> refs =
            concluded.stream()
                .filter(other -> other.facts().equals(first.facts()))
                .map(other -> other.member().ref())
                .collect(toSet());
        UUID id = store(first, refs, actor);
        refs.forEach(ref -> decisionIds.put(ref, id));
      }
    }
  }

  private UUID store(Assessment assessment, Set<String> refs, Actor actor) {
    Decision decision = assessment.weighing().about(refs, engine).decision(engine, actor);
    grants.add(new Act.Store(decision));
    return decision.id();
  }

  private void renew(RenewalPlan.Renewed one) {
    Assessment assessment = one.assessment();
    String ref = one.renewal().person();
    boolean byForm = one.renewal().hasForm();
    certify(withGains(assessment));
    assessment.mootOtherGroups().ifPresent(grants::add);
    renewals.add(
        one.renewal()
            .ended(RenewalStatus.renewed(byForm), today, assessment.day(), decisionOf(ref)));
    var grounds = new ArrayList<>(assessment.result().grounds());
    if (assessment.compatible()) {
      grounds.add(
          Finding.DATA_COMPATIBLE.with(
              renewalFile.policy().get(RenewalSettings.COMPATIBLE_PERCENT)));
    }
    if (!byForm) {
      grounds.add(Finding.RENEWED_FROM_DATA.with());
    }
    news.add(MemberNews.of(ref, MemberResult.Result.RENEWED, grounds, today));
  }

  /** People with the same reason and last day share one closure. */
  private void close(List<RenewalPlan.Lost> lost, List<MemberNews> untold) {
    var periods = new SpendDownPeriods(renewalFile.spendDowns());
    var groups = new LinkedHashMap<List<Object>, List<RenewalPlan.Lost>>();
    for (RenewalPlan.Lost one : lost) {
      List<Object> key = List.of(one.reason(), one.coveredThrough());
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(one);
    }
    for (List<RenewalPlan.Lost> same : groups.values()) {
      Renewal first = same.get(0).renewal();
      List<Ending> endings = same.stream().map(one -> end(one, periods)).toList();
      LocalDate through = same.get(0).coveredThrough();
      LocalDate notBefore = through.isBefore(today) ? null : through;
      var proposal = ClosureProposal.of(same.get(0).reason(), endings, notBefore);
      UUID cause = decisionIds.getOrDefault(first.person(), first.id());
      letters.add(new Act.Announce(cause, letters.isEmpty() ? untold : List.of(), null, proposal));
    }
    if (!lost.isEmpty()) {

      // Kept apart from the letter, so that bills are counted only once the closure is confirmed.
      grants.add(new Act.KeepSpendDowns(periods.changed()));
    }
  }

  /**
   * Whoever keeps lesser coverage begins a new period in it. A move to CHIP counts as a renewal.
   */
  private Ending end(RenewalPlan.Lost lost, SpendDownPeriods periods) {
    Renewal renewal = lost.renewal();
    boolean ineligible = lost.reason() == ClosureReason.INELIGIBLE_AT_RENEWAL;
    Ending ending = lost.ending();
    LocalDate newPeriod = null;
    if (lost.assessment() != null) {
      Assessment assessment = withGains(lost.assessment());
      ending =
          Ending.leaving(
              ending.ref(),
              ending.grounds(),
              assessment.remaining(LocalDate.MIN, decisionOf(ending.ref())));
      if (!ending.remaining().isEmpty()) {
        certify(assessment);
        newPeriod = assessment.day();
      }
      if (ineligible && assessment.result().spendDown() != null) {
        periods.open(assessment.member(), assessment.result().spendDown());
      }
    }
    RenewalStatus status =
        ending.remainingPrograms().contains(CoverageProgram.CHIP)
            ? RenewalStatus.renewed(renewal.hasForm())
            : ineligible ? RenewalStatus.CLOSED_INELIGIBLE : RenewalStatus.CLOSED_PROCEDURAL;
    renewals.add(renewal.ended(status, today, newPeriod, decisionIds.get(renewal.person())));
    return ending;
  }

  /** Another category, or better coverage, starts with the new period. */
  private Assessment withGains(Assessment assessment) {
    return assessment.withGains(
        assessment.ongoing(LocalDate.MIN, decisionOf(assessment.member().ref())).stream()
            .map(
                given ->
                    isNewQmb(given, assessment.member())
                        ? given.with(
                            given.days().over(QmbStart.atRenewal(assessment, today, engine), null))
                        : given)
            .toList());
  }

  private static boolean isNewQmb(Holding given, Member member) {
    return given.days().program() == CoverageProgram.QMB
        && !member.timeline().goesOnIn(CoverageProgram.QMB);
  }

  /**
   * Begins the new period. An extension that begins with it is also for relatives who are not being
   * renewed now.
   */
  private void certify(Assessment assessment) {
    Member member = assessment.member();
    members.put(
        member.ref(),
        member
            .edit()
            .renewalDue(assessment.award().renewalDue())
            .lastResult(LastResult.of(assessment.result()))
            .done());
    extended.addAll(assessment.relativesExtended(renewalFile.file()));
  }

  /** A relative who is renewed today on other facts gets the extension too. */
  private static Member extend(Member member, Member withExtension) {
    return member.edit().extension(withExtension.extension()).done();
  }

  /**
   * Data becomes the case's facts only when that can no longer count against anyone who has not
   * been asked.
   */
  private boolean keepsFindings(RenewalPlan plan) {
    long byData =
        Stream.concat(
                plan.renewed.stream()
                    .filter(one -> !one.assessment().compatible())
                    .map(RenewalPlan.Renewed::renewal),
                plan.lost.stream().map(RenewalPlan.Lost::renewal))
            .filter(renewal -> !renewal.hasForm())
            .count();
    return byData > 0
        && byData == renewalFile.where(Member::hasOngoingCoverage).size()
        && renewalFile.nobody(Member::byHand);
  }

  /**
   * Adds what the sources show to the facts of each member of whom the case says something else.
   */
  private void keepFindings() {
    var calendar = new IncomeCalendar(renewalFile.policy(), today);
    for (Member member :
        renewalFile.where(member -> !member.versionOn(LocalDate.MAX).from().isAfter(today))) {
      Person stated = member.factsOn(today);
      Person found = renewalFile.sources().over(stated, member);
      if (!Objects.equals(found.resources(), stated.resources())
          || calendar.monthly(found, type -> true).compareTo(calendar.monthly(stated, type -> true))
              != 0) {
        Member latest = members.getOrDefault(member.ref(), member);
        members.put(
            member.ref(),
            latest.edit().addFacts(DatedFacts.of(today, found).asFoundInData()).done());
      }
    }
  }

  private UUID decisionOf(String ref) {
    return requireNonNull(decisionIds.get(ref));
  }
}
