package org.casewell.eligibility.deciding.decision;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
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
import org.casewell.eligibility.core.cases.HouseholdFacts;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.platform.access.Actor;
import org.casewell.rules.Engine;
import org.casewell.rules.PersonResult;
import org.casewell.rules.enrollment.Award;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.enrollment.Enrollment;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.EarlierFacts;
import org.casewell.rules.facts.Person;
import org.casewell.rules.trace.Category;

/**
 * Works a case through every day that needs deciding, in order, and stores nothing. Those days are
 * each waiting application's, each undecided change's, and after a change today. Any of them can
 * add coverage; only the last can lead to its end.
 */
final class Deliberation {
  /**
   * Where a member comes out.
   *
   * @param member with the coverage and renewal date that the decisions give
   * @param first the award of the day of application, or else of the first day decided
   */
  record Conclusion(Member member, PersonResult result, Award first, UUID decisionId) {}

  private final CaseFile file;
  private final Engine engine;
  private final DecisionRequest request;
  private final Actor actor;
  private final boolean reviews;
  private final Predicate<Member> appliedLast;
  private final Map<String, Member> members = new LinkedHashMap<>();
  private final Map<String, Conclusion> conclusions = new LinkedHashMap<>();
  private final List<Decision> decisions = new ArrayList<>();

  Deliberation(
      CaseFile file,
      Engine engine,
      DecisionRequest request,
      Predicate<Member> appliedLast,
      Actor actor) {
    this.appliedLast = appliedLast;
    this.file = file;
    this.engine = engine;
    this.request = request;
    this.actor = actor;
    this.reviews =
        !file.reviewDays().isEmpty() || request.asOfToday() || !request.unprotected().isEmpty();
    file.members()
        .forEach(
            member ->
                members.put(
                    member.ref(),
                    request.unprotected().contains(member.ref())
                        ? member.with(member.timeline(), null)
                        : member));
    days().forEach(this::decide);
  }

  /** Oldest first; none when there is nobody to decide. */
  List<Decision> decisions() {
    return decisions;
  }

  List<Conclusion> conclusions() {
    return List.copyOf(conclusions.values());
  }

  /** Whether this member's coverage is in question. Without a reason to look again, it is not. */
  boolean isUnderReview(Member member) {
    return reviews || member.stage() == Stage.PENDING;
  }

  private NavigableSet<LocalDate> days() {
    var days = new TreeSet<>(file.reviewDays());
    List<Member> waiting = file.where(member -> member.stage() == Stage.PENDING);
    waiting.forEach(member -> days.add(member.appliedOn()));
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
    List<Member> known = List.copyOf(members.values());
    Predicate<Member> decided =
        member ->
            member.stage().isInPlay() && !member.appliedOn().isAfter(day) && livedOn(day, member);
    Application facts = HouseholdFacts.on(day, file.state(), known, decided);
    if (facts.people().stream().noneMatch(Person::applies)) {
      return;
    }
    boolean retroactive = file.retroactive() && day.equals(file.appliedOn());
    List<EarlierFacts> earlier =
        retroactive ? HouseholdFacts.before(day, known, decided) : List.of();
    Enrollment enrollment = Enrollment.decide(engine, facts, retroactive, earlier);
    List<Member> extended =
        reviews
            ? Extensions.starting(
                known,
                enrollment.people(),
                lastDayDecidedBefore(day),
                engine.policyOn(file.state(), day),
                actor.today())
            : List.of();
    if (!extended.isEmpty()) {
      extended.forEach(member -> members.put(member.ref(), member));
      facts = HouseholdFacts.on(day, file.state(), List.copyOf(members.values()), decided);
      enrollment = Enrollment.decide(engine, facts, retroactive, earlier);
    }
    var decision =
        new Decision(
            UUID.randomUUID(),
            file.id(),
            actor.today(),
            actor.user(),
            engine.book().version(),
            enrollment.people(),
            enrollment.awards(),
            facts,
            retroactive,
            earlier);
    decisions.add(decision);
    for (int i = 0; i < enrollment.people().size(); i++) {
      Award award = enrollment.awards().get(i);
      Member member =
          award(
              requireNonNull(members.get(award.ref())),
              award,
              enrollment.people().get(i),
              day,
              decision.id());
      member = Extensions.after(member, enrollment.people().get(i), day);
      members.put(award.ref(), member);
      Conclusion before = conclusions.get(award.ref());
      conclusions.put(
          award.ref(),
          new Conclusion(
              member,
              enrollment.people().get(i),
              before == null ? award : before.first(),
              decision.id()));
    }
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
  private Member award(
      Member member, Award award, PersonResult result, LocalDate day, UUID decisionId) {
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
      var holding = new Holding(days, file.id(), decisionId);
      timeline =
          applicant && takesOver(member, days) ? timeline.enroll(holding) : timeline.grant(holding);
    }
    boolean newPeriod =
        !member.hasOngoingCoverage()
            && !timeline.heldBy(file.id()).allOngoing().isEmpty()
            && !(member.coverage().reaches(day) && member.renewalDue() != null);
    LocalDate due = member.renewalDue();
    boolean protectsLonger =
        due != null && result.protectedThrough() != null && result.protectedThrough().isAfter(due);
    boolean leavesExtension =
        member.extension() != null
            && day.isAfter(member.extension().through())
            && !award.coverage().isEmpty();
    return member.with(
        timeline,
        newPeriod
                || protectsLonger
                || leavesExtension
                || (due == null && !request.unprotected().contains(member.ref()))
            ? award.renewalDue()
            : due);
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
        && appliedLast.test(member)
        && member
            .timeline()
            .ongoing()
            .filter(
                held ->
                    !held.caseId().equals(file.id())
                        && held.days().category() != Category.FOSTER_CARE)
            .isPresent();
  }
}
