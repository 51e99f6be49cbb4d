package org.casewell.eligibility.renewals.renewal;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Happening;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.eligibility.deciding.closure.ClosureRepository;
import org.casewell.eligibility.deciding.decision.AnnounceDecision;
import org.casewell.eligibility.deciding.decision.CarryOutActs;
import org.casewell.eligibility.deciding.requests.MissedDeadlines;
import org.casewell.rules.tables.RenewalSettings;

/**
 * Decides the months since a closure for paperwork, when a late form, a late answer or a new
 * application comes.
 */
@Singleton
public class ReconsiderGap {
  private static final int CHILD_UNDER_AGE = 19;

  /** Longer than any state takes a late form. */
  private static final int MONTHS_OF_A_GAP = 6;

  private final CaseLocks locks;
  private final CaseRepository cases;
  private final PolicyEngines engines;
  private final RenewalFileLoader renewalFiles;
  private final RenewalRepository renewals;
  private final ClosureRepository closures;
  private final CarryOutActs carryOut;
  private final AnnounceDecision announceDecision;

  ReconsiderGap(
      CaseLocks locks,
      CaseRepository cases,
      PolicyEngines engines,
      RenewalFileLoader renewalFiles,
      RenewalRepository renewals,
      ClosureRepository closures,
      CarryOutActs carryOut,
      AnnounceDecision announceDecision) {
    this.locks = locks;
    this.cases = cases;
    this.engines = engines;
    this.renewalFiles = renewalFiles;
    this.renewals = renewals;
    this.closures = closures;
    this.carryOut = carryOut;
    this.announceDecision = announceDecision;
  }

  /** Decides these gaps, given by ref, and tells the household in one letter. */
  void reconsider(LockedCase locked, UUID cause, Map<String, CoverageGap> gaps) {
    var news = new ArrayList<MemberNews>();
    for (Member member : inOrder(locked, gaps)) {
      CoverageGap gap = requireNonNull(gaps.get(member.ref()));
      RenewalFile now = renewalFiles.of(locked);
      GapPlan.Result result =
          GapPlan.toToday(now, now.member(member.ref()), gap, engines.current(), locked.actor());
      carryOut.all(locked, result.acts());
      conclude(locked, member, gap, result);
      Optional.ofNullable(result.news()).ifPresent(news::add);
    }
    if (!news.isEmpty()) {
      announceDecision.announce(locked, cause, news, null, null);
      locked.report(new Happening.SpendDownsChanged());
    }
  }

  /**
   * A parent in the adult group needs a covered child, so children who get everything back by
   * themselves go first. The other children go last, since a parent's result can give them an
   * extension.
   */
  private List<Member> inOrder(LockedCase locked, Map<String, CoverageGap> gaps) {
    RenewalFile file = renewalFiles.of(locked);
    List<Member> waiting = locked.where(member -> gaps.containsKey(member.ref()));
    List<Member> first =
        waiting.stream()
            .filter(
                member ->
                    member
                            .facts()
                            .youngerThan(
                                CHILD_UNDER_AGE, locked.today().minusMonths(MONTHS_OF_A_GAP))
                        && GapPlan.toToday(
                                file,
                                member,
                                requireNonNull(gaps.get(member.ref())),
                                engines.current(),
                                locked.actor())
                            .givesAllBack())
            .toList();
    return Stream.concat(
            first.stream(),
            waiting.stream().sorted(comparing(member -> member.person().birthDate())))
        .distinct()
        .toList();
  }

  /**
   * An answer that comes after its closure took effect is decided as a late form is, where the
   * state says so.
   */
  public void afterLateAnswer(LockedCase locked, UUID requestId) {
    RenewalFile renewalFile = renewalFiles.of(locked);
    var deadlines = new MissedDeadlines(renewalFile.requests(), locked.today());
    var gaps = new HashMap<String, CoverageGap>();
    for (Member member :
        locked.where(
            member ->
                member.stage() == Stage.CLOSED
                    && member.removedOn() == null
                    && member.timeline().ongoing().isEmpty()
                    && deadlines.of(member, false).isEmpty())) {
      CoverageGap.unscheduled(locked.today(), member, renewalFile)
          .ifPresent(gap -> gaps.put(member.ref(), gap));
    }
    reconsider(locked, requestId, gaps);
  }

  /**
   * Where a new application counts as a late form, the months before it are decided on its facts,
   * whichever case the closure is on.
   */
  public void afterNewApplication(LockedCase locked, Set<String> refs) {
    if (!locked.policy().get(RenewalSettings.APPLICATION_COUNTS)) {
      return;
    }
    var news = new ArrayList<MemberNews>();
    for (Member member :
        locked.where(one -> refs.contains(one.ref()) && one.stage() == Stage.DECIDED)) {
      for (RenewalFile old : renewalFiles.ofAll(cases.of(member.id()), locked.actor())) {
        Member closed = old.memberWho(member.id());
        CoverageGap gap = CoverageGap.before(member.appliedOn(), closed, old).orElse(null);
        if (gap != null && old.file().state() == locked.state()) {
          RenewalFile now = renewalFiles.of(locked);
          GapPlan.Result result =
              GapPlan.toApplication(
                  now, now.member(member.ref()), gap, engines.current(), locked.actor());
          carryOut.all(locked, result.acts());
          LockedCase closedOn = locks.lockAll(List.of(closed.caseId()), locked.actor()).get(0);
          conclude(closedOn, closed, gap, result);
          Optional.ofNullable(result.news()).ifPresent(news::add);
          break;
        }
      }
    }
    if (!news.isEmpty()) {
      locked.note(
          "renewal.reconsidered",
          "The new application was also decided for the months since coverage ended.");
      announceDecision.sendResults(locked, news);
    }
    if (news.stream()
        .flatMap(told -> told.earlierMonths().stream())
        .anyMatch(month -> month.result().spendDown() != null)) {
      locked.report(new Happening.SpendDownsChanged());
    }
  }

  /**
   * Records on the closure's own case that its gap has been decided, so that it is not decided
   * twice.
   */
  private void conclude(LockedCase locked, Member closed, CoverageGap gap, GapPlan.Result result) {
    GapPlan.Decided decided = result.decided();
    Renewal renewal = gap.renewal();
    if (decided != null && renewal != null) {
      RenewalStatus status =
          decided.covered() ? RenewalStatus.RENEWED_BY_FORM : RenewalStatus.CLOSED_INELIGIBLE;
      renewals.save(
          locked, renewal.ended(status, locked.today(), decided.newPeriod(), decided.decisionId()));
    } else if (decided != null) {
      closures.save(locked, closures.get(locked, gap.closure().id()).reconsideredFor(closed.ref()));
    }
  }
}
