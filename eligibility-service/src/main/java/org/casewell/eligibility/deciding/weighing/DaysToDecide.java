package org.casewell.eligibility.deciding.weighing;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.platform.access.Actor;
import org.casewell.rules.Engine;
import org.casewell.rules.enrollment.Award;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.facts.Person;
import org.casewell.rules.trace.Category;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.Step;
import org.casewell.rules.trace.Verdict;

/**
 * Weighs a case on every day that needs deciding, in order: the day of each waiting application,
 * the day of each undecided change, and after a change today. Any of them can add coverage. Stores
 * nothing.
 */
final class DaysToDecide {
  private static final int AGED = 65;

  /**
   * Where a member comes out.
   *
   * @param last the result of the last day, whose member has the coverage of all the days
   * @param first the award of the day of application, or else of the first day decided
   */
  record Conclusion(Assessment last, Award first, UUID decisionId) {}

  /** Oldest first; none when there is nobody to decide. */
  final List<Decision> decisions = new ArrayList<>();

  final Map<String, Conclusion> conclusions = new LinkedHashMap<>();

  /** Whether there is a reason to look again at those who have already been decided. */
  final boolean reviews;

  private final Engine engine;
  private final DecisionRequest request;
  private final Predicate<Member> appliedLast;
  private final IncomeCheck incomeCheck;
  private final Actor actor;

  /** The applicants who wait for an answer about income. They wait on every later day too. */
  private final Map<String, IncomeCheck.Comparison> doubted = new HashMap<>();

  private CaseFile file;

  DaysToDecide(
      CaseFile stored,
      Engine engine,
      DecisionRequest request,
      Predicate<Member> appliedLast,
      IncomeCheck incomeCheck,
      Actor actor) {
    this.file = stored;
    this.engine = engine;
    this.request = request;
    this.appliedLast = appliedLast;
    this.incomeCheck = incomeCheck;
    this.actor = actor;
    this.reviews =
        !stored.reviewDays().isEmpty() || request.asOfToday() || !request.unprotected().isEmpty();
    // With no certification period, a member has no continuous eligibility.
    request
        .unprotected()
        .forEach(ref -> file = file.with(stored.member(ref).edit().renewalDue(null).done()));
    days().forEach(this::decide);
  }

  /**
   * Whether a member who does not qualify on the last day decided will on a later one, as when the
   * year's higher limits begin then.
   */
  boolean qualifiesAgainOn(LocalDate day, Conclusion conclusion) {
    Assessment last = conclusion.last();
    return last.isAdverse()
        && day.isAfter(last.day())
        && weighedOn(day, last).anyMatch(Assessment::keepsCoverage);
  }

  /**
   * For a member who turns 65 by a later day, the tests of the group for that age that they fail
   * then.
   */
  List<Step> failedAtAge65(LocalDate day, Conclusion conclusion) {
    Assessment last = conclusion.last();
    Person person = last.member().facts();
    if (!last.isAdverse()
        || !person.youngerThan(AGED, last.day())
        || person.youngerThan(AGED, day)) {
      return List.of();
    }
    return weighedOn(day, last)
        .flatMap(later -> later.result().grounds().stream())
        .filter(
            step -> step.group() == Group.AGED_BLIND_DISABLED && step.result() == Verdict.NOT_MET)
        .toList();
  }

  private Stream<Assessment> weighedOn(LocalDate day, Assessment last) {
    return Weighing.of(
        file,
        member -> member.ref().equals(last.member().ref()),
        Occasion.application(day, false),
        engine)
        .assessments()
        .stream();
  }

  private NavigableSet<LocalDate> days() {
    var days = new TreeSet<>(file.reviewDays());
    file.where(member -> member.stage() == Stage.PENDING)
        .forEach(member -> days.add(member.appliedOn()));
    boolean changedSince =
        !days.isEmpty()
            && file.members().stream()
                .flatMap(member -> member.versions().stream())
                .anyMatch(version -> version.from().isAfter(days.first()));
    if (reviews || changedSince) {
      // A case that has been decided for a day still to come is decided for that day again.
      days.add(
          Stream.concat(days.stream(), Stream.ofNullable(file.decidedAsOf()))
              .reduce(actor.today(), Dates::later));
    }
    if (days.isEmpty()) {
      days.add(requireNonNullElse(file.decidedAsOf(), file.appliedOn()));
    }
    return days;
  }

  private void decide(LocalDate day) {
    boolean retroactive = file.retroactive() && day.equals(file.appliedOn());
    Weighing stated =
        Weighing.of(
            file,
            member ->
                member.stage().isInPlay()
                    && !member.appliedOn().isAfter(day)
                    && livedOn(day, member),
            reviews
                ? Occasion.change(day, retroactive, lastDayDecidedBefore(day))
                : Occasion.application(day, retroactive),
            engine);
    if (stated.assessments().isEmpty()) {
      return;
    }
    Weighing weighing = checkIncome(stated);
    Decision decision = weighing.decision(engine, actor);
    decisions.add(decision);
    file = weighing.file();
    for (Assessment assessment : weighing.assessments()) {
      Member member =
          award(assessment, decision.id()).edit().extension(Extensions.after(assessment)).done();
      file = file.with(member);
      Conclusion before = conclusions.get(member.ref());
      conclusions.put(
          member.ref(),
          new Conclusion(
              assessment.with(member).lacking(questionsFor(member)),
              before == null ? assessment.award() : before.first(),
              decision.id()));
    }
  }

  private Weighing checkIncome(Weighing stated) {
    var comparisons = new HashMap<>(incomeCheck.compare(stated, engine));
    comparisons.putAll(doubted);
    var findings = new HashMap<String, Step>();
    comparisons.forEach(
        (ref, comparison) -> {
          findings.put(ref, comparison.step());
          if (!comparison.questions().isEmpty()) {
            doubted.put(ref, comparison);
          }
        });
    return stated.checked(findings);
  }

  private List<RequestedItem> questionsFor(Member member) {
    IncomeCheck.Comparison doubt = doubted.get(member.ref());
    return doubt == null ? List.of() : doubt.questions();
  }

  private LocalDate lastDayDecidedBefore(LocalDate day) {
    LocalDate last =
        decisions.isEmpty()
            ? file.decidedAsOf()
            : decisions.get(decisions.size() - 1).facts().date();
    return last != null && last.isBefore(day) ? last : day.minusDays(1);
  }

  /** Someone who died after applying, or in the months before it, is still decided once. */
  private static boolean livedOn(LocalDate day, Member member) {
    LocalDate died = member.person().dateOfDeath();
    return died == null
        || !died.isBefore(day)
        || (member.stage() == Stage.PENDING && day.equals(member.appliedOn()));
  }

  /**
   * Old facts must not revive coverage that has since ended, so only applicants and the covered
   * gain.
   */
  private Member award(Assessment assessment, UUID decisionId) {
    Member member = assessment.member();
    Award award = assessment.award();
    LocalDate day = assessment.day();
    boolean applicant = member.stage() == Stage.PENDING;
    boolean looksAgain =
        reviews
            && (member.hasOngoingCoverage()
                || (request.asOfToday() && !day.isBefore(actor.today())));
    if (!applicant && !looksAgain) {
      return member;
    }
    Timeline timeline = member.timeline();
    for (CoveredDays days : withinClosedPeriod(member, award.coverage(), day)) {
      var holding = new Holding(withoutBreak(member, days), file.id(), decisionId);
      timeline =
          applicant && takesOver(member, days) ? timeline.enroll(holding) : timeline.grant(holding);
    }
    boolean newPeriod =
        !member.hasOngoingCoverage()
            && !timeline.heldBy(file.id()).allOngoing().isEmpty()
            && !(member.coverage().reaches(day) && member.renewalDue() != null);
    LocalDate due = member.renewalDue();
    LocalDate protectedThrough = assessment.result().protectedThrough();
    boolean protectsLonger =
        due != null && protectedThrough != null && protectedThrough.isAfter(due);
    boolean leavesExtension =
        member.extension() != null
            && day.isAfter(member.extension().through())
            && !award.coverage().isEmpty()
            // A child who is only kept to the end of a period has not earned a new one.
            && assessment.result().group() != Group.CONTINUOUS_CHILD;
    boolean lacksPeriod = due == null && !request.unprotected().contains(member.ref());
    return member
        .edit()
        .timeline(timeline)
        .renewalDue(
            newPeriod || protectsLonger || leavesExtension || lacksPeriod
                ? award.renewalDue()
                : due)
        .done();
  }

  /**
   * QMB starts with the month after its decision, but someone who has it today goes on with no
   * break.
   */
  private CoveredDays withoutBreak(Member member, CoveredDays awarded) {
    LocalDate today = actor.today();
    boolean held =
        awarded.program() == CoverageProgram.QMB
            && member.coverage().days().stream()
                .anyMatch(
                    days ->
                        days.program() == CoverageProgram.QMB
                            && days.reaches(today)
                            && !days.start().isAfter(today));
    return held ? awarded.over(Dates.earlier(awarded.start(), today), awarded.end()) : awarded;
  }

  /** The facts of a day in a period that has since been closed say nothing of the time after it. */
  private List<CoveredDays> withinClosedPeriod(
      Member member, List<CoveredDays> awarded, LocalDate day) {
    LocalDate closed =
        member.coverage().ongoing().isPresent()
            ? null
            : member
                .coverage()
                .on(day)
                .filter(held -> held.days().category() != Category.MEDICALLY_NEEDY)
                .map(held -> held.days().end())
                .filter(end -> end.isBefore(actor.today()))
                .orElse(null);
    return closed == null
        ? awarded
        : awarded.stream()
            .map(
                days ->
                    days.end() == null && !days.program().standsBeside()
                        ? days.over(days.start(), closed)
                        : days)
            .toList();
  }

  /**
   * The household that a person lives with, and that applied for them last, takes their coverage
   * over from any other case.
   */
  private boolean takesOver(Member member, CoveredDays days) {
    return days.end() == null
        && !member.facts().livesElsewhere()
        && member
            .timeline()
            .ongoing()
            .filter(
                held ->
                    !held.caseId().equals(file.id())
                        && held.days().category() != Category.FOSTER_CARE)
            .isPresent()
        && appliedLast.test(member);
  }
}
