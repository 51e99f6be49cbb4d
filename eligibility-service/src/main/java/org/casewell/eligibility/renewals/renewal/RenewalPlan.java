package org.casewell.eligibility.renewals.renewal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.LastResult;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.OtherGroupsReview;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.Ending;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.eligibility.deciding.weighing.Assessment;
import org.casewell.eligibility.renewals.evidence.DataSources;
import org.casewell.events.MonthsAssessed;
import org.casewell.policy.Policy;
import org.casewell.rules.Engine;
import org.casewell.rules.facts.AssistanceCode;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.Review;
import org.casewell.rules.tables.CoverageGroup;
import org.casewell.rules.tables.RenewalSettings;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Group;
import org.jspecify.annotations.Nullable;

/**
 * Works out the next step of each member's renewal: renew, ask, close or wait. Each person is
 * weighed alone. Stores nothing.
 */
final class RenewalPlan {
  private static final int MOST_DAYS_AHEAD = 150;

  /** A new period in the same program, or a better one. */
  record Renewed(Renewal renewal, Assessment assessment) {}

  /**
   * Coverage that ends or becomes less with the period.
   *
   * @param assessment the result that says what coverage remains; null when there is none
   * @param coveredThrough the day before which the closure may not take effect
   */
  record Lost(
      Renewal renewal,
      ClosureReason reason,
      Ending ending,
      @Nullable Assessment assessment,
      LocalDate coveredThrough) {
    Lost(Renewal renewal, ClosureReason reason, Ending ending, @Nullable Assessment assessment) {
      this(renewal, reason, ending, assessment, renewal.dueOn());
    }
  }

  /**
   * What a packet must ask for one person's sake.
   *
   * @param months those in which to show community engagement, if that is asked
   */
  record Asked(Renewal renewal, List<RequestedItem> items, @Nullable MonthsAssessed months) {}

  /** Those who are decided on the same facts. */
  private record Batch(LocalDate day, boolean byForm) {}

  final List<Renewed> renewed = new ArrayList<>();
  final List<Lost> lost = new ArrayList<>();
  final List<Asked> asked = new ArrayList<>();

  /**
   * Results that fall short of community engagement and conclude no renewal. They are kept as the
   * record of that check.
   */
  final List<Assessment> shortfalls = new ArrayList<>();

  /** Results that would end coverage, once a worker has tried the other groups that they name. */
  final List<Assessment> held = new ArrayList<>();

  /** Those that need only to be stored as they are. */
  final List<Renewal> others = new ArrayList<>();

  private final RenewalFile renewalFile;
  private final Policy policy;
  private final LocalDate today;
  private final Set<String> ordered;
  private final Map<String, Renewal> open = new LinkedHashMap<>();

  /** {@code ordered} are the refs of those for whom a worker wants a packet now. */
  RenewalPlan(RenewalFile renewalFile, Engine engine, Set<String> ordered) {
    this.renewalFile = renewalFile;
    this.policy = renewalFile.policy();
    this.today = renewalFile.today();
    this.ordered = ordered;
    renewalFile.members().forEach(this::beginOrEnd);
    var batches = new LinkedHashMap<Batch, List<Member>>();
    for (Renewal renewal : open.values()) {
      Member member = renewalFile.member(renewal.person());
      if (member.byHand()) {
        byHand(renewal, member);
      } else {
        var batch = new Batch(renewal.nextPeriodFrom(today), renewal.hasForm());
        batches.computeIfAbsent(batch, unused -> new ArrayList<>()).add(member);
      }
    }
    batches.forEach((batch, members) -> weigh(batch, members, engine));
  }

  private void weigh(Batch batch, List<Member> members, Engine engine) {
    var assessor = new RenewalAssessor(renewalFile, engine, batch.day(), this::reviewOf);
    Member first = members.get(0);
    if (batch.byForm()) {
      assessor.onForm(members).forEach(this::byForm);
    } else if (getsNoSecondReview(first, renewalOf(first).packet(), renewalFile)) {
      assessor.onData(members, new DataSources(List.of(), policy)).forEach(this::byData);
    } else {
      assessor.onData(members, renewalFile.sources()).forEach(this::byData);
    }
  }

  private void beginOrEnd(Member member) {
    Renewal last = renewalFile.renewalOf(member).orElse(null);
    LocalDate due = member.renewalDue();
    if (last != null && last.status().isOpen()) {
      Optional<Renewal> moot = last.endedIfMoot(member, today);
      if (moot.isPresent()) {
        others.add(moot.get());
      } else if (renewalFile.isEnrolled(member)) {
        open.put(member.ref(), last);
      }
    } else if (last != null && wasClosedAndRenewedSince(last, member)) {
      others.add(last.renewedOtherwise(member.byHand(), today));
    } else if (due != null
        && renewalFile.isEnrolled(member)
        && hasBegun(member, due)
        && processOf(member, policy) != CoverageGroup.Renewing.NONE) {
      // One whose closure was undone begins again.
      UUID id = last != null && last.dueOn().equals(due) ? last.id() : UUID.randomUUID();
      open.put(member.ref(), Renewal.begun(id, member, due, today));
    }
  }

  /** As when a birth lifts the closure and begins a postpartum period. */
  private boolean wasClosedAndRenewedSince(Renewal last, Member member) {
    return (last.status() == RenewalStatus.CLOSED_PROCEDURAL
            || last.status() == RenewalStatus.CLOSED_INELIGIBLE)
        && renewalFile.isEnrolled(member)
        && !last.dueOn().equals(member.renewalDue())
        && renewalFile
            .lastClosureOf(member)
            .filter(closure -> !closure.proposedOn().isBefore(last.startedOn()))
            .isEmpty();
  }

  private boolean hasBegun(Member member, LocalDate due) {
    return !today.isBefore(
        ordered.contains(member.ref())
            ? due.minusDays(MOST_DAYS_AHEAD)
            : RenewalSchedule.startsOn(due, policy));
  }

  /** What the state's table of coverage groups says, if it has one. */
  static CoverageGroup.Renewing processOf(Member member, Policy policy) {
    return member
        .coverageGroup(policy)
        .flatMap(code -> CoverageGroup.of(code, policy))
        .map(CoverageGroup::process)
        .orElse(CoverageGroup.Renewing.REDETERMINATION);
  }

  /** Whether the member's coverage group applies again, in place of a renewal. */
  static boolean reapplies(Member member, Policy policy) {
    return processOf(member, policy) == CoverageGroup.Renewing.REAPPLICATION;
  }

  private Review reviewOf(Member member) {
    Renewal renewal = renewalOf(member);
    Packet packet = renewal.packet();
    boolean cureOver =
        packet != null
            && packet.hasLapsed(today)
            && packet.asks(RequestedItem.of(member.ref(), ItemKind.ENGAGEMENT));
    return new Review(
        Review.Occasion.RENEWAL,
        renewalFile.periodStart(member),
        renewal.startedOn(),
        cureOver ? Review.Cure.OVER : Review.Cure.OPEN);
  }

  /**
   * Pennsylvania's memo, part 3. Those who are covered whatever their means are renewed even so.
   */
  static boolean getsNoSecondReview(Member only, @Nullable Packet packet, RenewalFile renewalFile) {
    LastResult last = only.lastResult();
    Group group = last == null ? null : last.group();
    boolean resourceTest =
        group == null
            || group == Group.AGED_BLIND_DISABLED
            || group == Group.MEDICALLY_NEEDY
            || group == Group.PICKLE
            || group == Group.DISABLED_ADULT_CHILD
            || group == Group.DISABLED_WIDOW;
    return packet != null
        && renewalFile.policy().get(RenewalSettings.SINGLE_UNREVIEWED)
        && !packet.asks(RequestedItem.of(only.ref(), ItemKind.ENGAGEMENT))
        && renewalFile.where(member -> member.coverage().reaches(renewalFile.today())).size() == 1
        && !resourceTest
        && !only.facts().longTermCare()
        && only.coverage().ongoingSavings().isEmpty()
        && renewalFile.members().stream()
            .noneMatch(
                member ->
                    member.getsFoodOn(renewalFile.today()) || hasOtherBenefit(member.facts()));
  }

  private static boolean hasOtherBenefit(Person person) {
    return person.snap()
        || !requireNonNullElse(person.assistance(), List.of()).stream()
            .allMatch(code -> code == AssistanceCode.E || code == AssistanceCode.I)
        || person.cashAssistance() != null
        || person.incomes().stream().anyMatch(income -> income.type() == IncomeType.TANF);
  }

  static boolean renewsFromData(Assessment assessment) {
    return assessment.unverified().isEmpty() && assessment.keepsCoverage();
  }

  private void byData(Assessment assessment) {
    Renewal renewal = renewalOf(assessment.member());
    if (renewsFromData(assessment)) {
      renewed.add(new Renewed(renewal, assessment));
      return;
    }

    var items = new LinkedHashSet<>(assessment.unverified());
    items.addAll(assessment.needs());
    if (assessment.isAdverse()) {
      items.addAll(DataVerification.meansOf(assessment));
    }
    askOrClose(
        renewal, assessment.member(), EngagementFindings.described(items, assessment), assessment);
  }

  private void byForm(Assessment assessment) {
    Renewal renewal = renewalOf(assessment.member());
    Packet packet = requireNonNull(renewal.packet());
    List<RequestedItem> needs = EngagementFindings.described(assessment.needs(), assessment);
    if (assessment.keepsCoverage()) {
      renewed.add(new Renewed(renewal, assessment));
    } else if (!needs.stream().allMatch(packet::asks)
        || (!needs.isEmpty() && ordered.contains(renewal.person()))) {
      ask(renewal, needs, assessment);
    } else if (needs.isEmpty()
        && !assessment.lacksFacts()
        && !assessment.found(Finding.ENGAGEMENT_NOT_SHOWN)) {
      Ending ending = Ending.of(renewal.person(), assessment.groundsOfLoss(), null);
      lose(new Lost(renewal, ClosureReason.INELIGIBLE_AT_RENEWAL, ending, assessment));
    } else if (packet.hasLapsed(today)) {
      close(renewal, assessment.member(), assessment);
    } else {
      others.add(renewal);
    }
  }

  /** The engine cannot renew what a worker gave, so it always takes a form. */
  private void byHand(Renewal renewal, Member member) {
    if (renewal.hasForm()) {
      others.add(renewal.with(RenewalStatus.AWAITING_WORKER, renewal.packet()));
    } else {
      askOrClose(renewal, member, List.of(RequestedItem.of(member.ref(), ItemKind.INCOME)), null);
    }
  }

  private void askOrClose(
      Renewal renewal, Member member, List<RequestedItem> items, @Nullable Assessment assessment) {
    Packet packet = renewal.packet();
    if (ordered.contains(member.ref())
        || (packet == null && !today.isBefore(RenewalSchedule.packetOn(renewal.dueOn(), policy)))) {
      RequestedItem household = RequestedItem.of(member.ref(), ItemKind.HOUSEHOLD);
      ask(renewal, items.isEmpty() ? List.of(household) : items, assessment);
    } else if (packet != null && !packet.missing().stream().allMatch(packet::asks)) {
      // Nobody is closed for lack of something that they were never asked for.
      ask(renewal, packet.missing(), assessment);
    } else if (packet != null && packet.hasLapsed(today)) {
      close(renewal, member, assessment);
    } else {
      others.add(renewal);
    }
  }

  private void ask(Renewal renewal, List<RequestedItem> items, @Nullable Assessment assessment) {
    MonthsAssessed months =
        assessment == null ? null : EngagementFindings.monthsNeeded(assessment).orElse(null);
    asked.add(new Asked(renewal, items, months));
    if (assessment != null && months != null) {
      shortfalls.add(assessment);
    }
  }

  /**
   * Whatever lesser coverage the data bears out follows with no application: 42 CFR 435.1200(b)(4).
   */
  private void close(Renewal renewal, Member member, @Nullable Assessment assessment) {
    LocalDate missed = requireNonNull(requireNonNull(renewal.packet()).dueOn());
    RequestedItem proof = RequestedItem.of(member.ref(), ItemKind.PROOF_OF_STATUS);
    if (assessment != null && assessment.unverified().contains(proof)) {
      Ending ending = Ending.forUnprovedStatus(member, missed);
      lose(new Lost(renewal, ClosureReason.STATUS_NOT_VERIFIED, ending, null));
      return;
    }
    var grounds = new ArrayList<>(List.of(Finding.NOT_RENEWED.with(missed)));
    Assessment verified = null;
    if (assessment != null && assessment.unverified().isEmpty() && !assessment.lacksFacts()) {
      verified = assessment;
      grounds.addAll(verified.result().grounds());
    }
    OtherGroupsReview otherGroups = member.otherGroups();
    if (verified == null && otherGroups != null && otherGroups.isOpen()) {
      // A worker is still trying the groups that an earlier result named.
      others.add(renewal);
      return;
    }
    LocalDate through = renewal.dueOn();
    if (assessment != null && assessment.found(Finding.ENGAGEMENT_NOT_SHOWN)) {
      // A notice that went out early can put the law's limit before the end of the period.
      through = Dates.earlier(through, EngagementFindings.lastLawfulDay(missed));
      if (verified == null) {
        shortfalls.add(assessment);
      }
    } else if (assessment != null
        && requireNonNull(renewal.packet())
            .asks(RequestedItem.of(member.ref(), ItemKind.ENGAGEMENT))) {
      EngagementFindings.passed(assessment)
          .filter(step -> !grounds.contains(step))
          .ifPresent(grounds::add);
    }
    int months = policy.get(RenewalSettings.LATE_MONTHS);
    int days = policy.get(RenewalSettings.LATE_DAYS);
    grounds.add(
        months > 0 ? Finding.LATE_FORM_MONTHS.with(months) : Finding.LATE_FORM_TAKEN.with(days));
    Ending ending = Ending.of(member.ref(), grounds, null);
    lose(new Lost(renewal, ClosureReason.NOT_RENEWED, ending, verified, through));
  }

  private void lose(Lost one) {
    if (one.assessment() != null && one.assessment().awaitsOtherGroups()) {
      held.add(one.assessment());
      others.add(one.renewal());
    } else {
      lost.add(one);
    }
  }

  private Renewal renewalOf(Member member) {
    return requireNonNull(open.get(member.ref()));
  }
}
