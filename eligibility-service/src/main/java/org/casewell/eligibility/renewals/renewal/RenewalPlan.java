package org.casewell.eligibility.renewals.renewal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.LastResult;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.deciding.closure.ClosureReason;
import org.casewell.eligibility.deciding.closure.Ending;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.eligibility.deciding.weighing.Assessment;
import org.casewell.eligibility.renewals.evidence.DataSources;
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
import org.casewell.rules.trace.Language;
import org.casewell.rules.trace.Step;
import org.jspecify.annotations.Nullable;

/**
 * Works out the next step of each member's renewal: renew, ask, close or wait. Each person is
 * weighed alone. Stores nothing.
 */
final class RenewalPlan {
  private static final int EARLIEST_ON_DEMAND = 150;

  /** A new period in the same program, or a better one. */
  record Renewed(Renewal renewal, Assessment assessment) {}

  /**
   * Coverage that ends or becomes less with the period.
   *
   * @param assessment the result that says what coverage remains; null when there is none
   */
  record Lost(
      Renewal renewal, ClosureReason reason, Ending ending, @Nullable Assessment assessment) {}

  /** What a packet must ask for one person's sake. */
  record Asked(Renewal renewal, List<RequestedItem> items) {}

  /** Those who are decided on the same facts. */
  private record Batch(LocalDate day, boolean byForm) {}

  final List<Renewed> renewed = new ArrayList<>();
  final List<Lost> lost = new ArrayList<>();
  final List<Asked> asked = new ArrayList<>();

  /** Those that need only to be stored as they are. */
  final List<Renewal> others = new ArrayList<>();

  private final RenewalFile renewalFile;
  private final Policy policy;
  private final LocalDate today;
  private final Set<String> demanded;
  private final Map<String, Renewal> open = new LinkedHashMap<>();

  /** {@code demanded} are the refs of those for whom a worker wants a packet now. */
  RenewalPlan(RenewalFile renewalFile, Engine engine, Set<String> demanded) {
    this.renewalFile = renewalFile;
    this.policy = renewalFile.policy();
    this.today = renewalFile.today();
    this.demanded = demanded;
    renewalFile.file().members().forEach(this::beginOrEnd);
    var batches = new LinkedHashMap<Batch, List<Member>>();
    for (Renewal renewal : open.values()) {
      Member member = renewalFile.file().member(renewal.person());
      if (member.byHand()) {
        byHand(renewal, member);
      } else {
        batches
            .computeIfAbsent(
                new Batch(renewal.nextPeriodFrom(today), renewal.hasForm()),
                unused -> new ArrayList<>())
            .add(member);
      }
    }
    batches.forEach(
        (batch, members) -> {
          var assessor = new RenewalAssessor(renewalFile, engine, batch.day(), this::reviewOf);
          if (batch.byForm()) {
            assessor.onStatement(members).forEach(this::byForm);
          } else {
            assessor
                .onData(
                    members,
                    getsNoSecondReview(
                            members.get(0), renewalOf(members.get(0)).packet(), renewalFile)
                        ? new DataSources(List.of(), policy)
                        : renewalFile.sources())
                .forEach(this::byData);
          }
        });
  }

  private void beginOrEnd(Member member) {
    Renewal last = renewalFile.renewalOf(member).orElse(null);
    LocalDate due = member.renewalDue();
    if (last != null && last.status().isOpen()) {
      if (!member.hasOngoingCoverage()) {
        others.add(last.ended(RenewalStatus.OVERTAKEN, today, null, null));
      } else if (!last.dueOn().equals(due)) {
        // A birth or a worker's decision has given a new period meanwhile.
        others.add(
            last.ended(
                RenewalStatus.renewed(last.hasForm() || member.byHand()),
                today,
                last.dueOn().plusDays(1),
                null));
      } else if (renewalFile.isEnrolled(member)) {
        open.put(member.ref(), last);
      }
    } else if (last != null && wasClosedAndRenewedSince(last, member)) {
      others.add(
          last.ended(
              RenewalStatus.renewed(member.byHand()), today, last.dueOn().plusDays(1), null));
    } else if (due != null
        && renewalFile.isEnrolled(member)
        && hasBegun(member, due)
        && processOf(member, policy) != CoverageGroup.Renewing.NONE) {
      // One whose closure was undone begins again.
      open.put(
          member.ref(),
          Renewal.begun(
              last != null && last.dueOn().equals(due) ? last.id() : UUID.randomUUID(),
              member,
              due,
              today));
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
        demanded.contains(member.ref())
            ? due.minusDays(EARLIEST_ON_DEMAND)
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
        && renewalFile.file().where(member -> member.coverage().reaches(renewalFile.today())).size()
            == 1
        && !resourceTest
        && !only.facts().longTermCare()
        && only.coverage().ongoingSavings().isEmpty()
        && renewalFile.file().members().stream()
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

    askOrClose(
        renewal,
        assessment.member(),
        Stream.of(
                assessment.unverified(),
                assessment.needs(),
                assessment.isAdverse()
                    ? DataVerification.meansOf(assessment)
                    : List.<RequestedItem>of())
            .flatMap(List::stream)
            .distinct()
            .map(item -> described(item, assessment))
            .toList(),
        assessment);
  }

  private void byForm(Assessment assessment) {
    Renewal renewal = renewalOf(assessment.member());
    Packet packet = requireNonNull(renewal.packet());
    List<RequestedItem> needs =
        assessment.needs().stream().map(item -> described(item, assessment)).toList();
    if (assessment.keepsCoverage()) {
      renewed.add(new Renewed(renewal, assessment));
    } else if (!needs.stream().allMatch(packet::asks)
        || (!needs.isEmpty() && demanded.contains(renewal.person()))) {
      asked.add(new Asked(renewal, needs));
    } else if (needs.isEmpty()
        && !assessment.lacksFacts()
        && !assessment.found(Finding.ENGAGEMENT_NOT_SHOWN)) {
      lost.add(
          new Lost(
              renewal,
              ClosureReason.INELIGIBLE_AT_RENEWAL,
              Ending.of(renewal.person(), assessment.result().grounds(), null),
              assessment));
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
    if (demanded.contains(member.ref())
        || (packet == null && !today.isBefore(RenewalSchedule.packetOn(renewal.dueOn(), policy)))) {
      asked.add(
          new Asked(
              renewal,
              items.isEmpty()
                  ? List.of(RequestedItem.of(member.ref(), ItemKind.HOUSEHOLD))
                  : items));
    } else if (packet != null && !packet.missing().stream().allMatch(packet::asks)) {
      // Nobody is closed for lack of something that they were never asked for.
      asked.add(new Asked(renewal, packet.missing()));
    } else if (packet != null && packet.hasLapsed(today)) {
      close(renewal, member, assessment);
    } else {
      others.add(renewal);
    }
  }

  /**
   * Whatever lesser coverage the data bears out follows with no application: 42 CFR 435.1200(b)(4).
   */
  private void close(Renewal renewal, Member member, @Nullable Assessment assessment) {
    LocalDate missed = requireNonNull(requireNonNull(renewal.packet()).dueOn());
    if (assessment != null
        && assessment
            .unverified()
            .contains(RequestedItem.of(member.ref(), ItemKind.PROOF_OF_STATUS))) {
      lost.add(
          new Lost(
              renewal,
              ClosureReason.STATUS_NOT_VERIFIED,
              Ending.forUnprovedStatus(member, missed),
              null));
      return;
    }
    Assessment sound =
        assessment != null && assessment.unverified().isEmpty() && !assessment.lacksFacts()
            ? assessment
            : null;
    int months = policy.get(RenewalSettings.LATE_MONTHS);
    List<Step> grounds =
        Stream.of(
                List.of(Finding.NOT_RENEWED.with(missed)),
                sound == null ? List.<Step>of() : sound.result().grounds(),
                List.of(
                    months > 0
                        ? Finding.LATE_FORM_MONTHS.with(months)
                        : Finding.LATE_FORM_TAKEN.with(policy.get(RenewalSettings.LATE_DAYS))))
            .flatMap(List::stream)
            .toList();
    lost.add(
        new Lost(
            renewal, ClosureReason.NOT_RENEWED, Ending.of(member.ref(), grounds, null), sound));
  }

  /** A notice of noncompliance must name its months: 42 CFR 435.558(c)(1)(i). */
  private RequestedItem described(RequestedItem item, Assessment assessment) {
    return item.kind() != ItemKind.ENGAGEMENT
        ? item
        : assessment.result().grounds().stream()
            .filter(step -> step.finding() == Finding.ENGAGEMENT_NEEDED)
            .findFirst()
            .map(
                step ->
                    new RequestedItem(
                        item.person(),
                        item.kind(),
                        Language.of(renewalFile.file().contact().language()).say(step)))
            .orElse(item);
  }

  private Renewal renewalOf(Member member) {
    return requireNonNull(open.get(member.ref()));
  }
}
