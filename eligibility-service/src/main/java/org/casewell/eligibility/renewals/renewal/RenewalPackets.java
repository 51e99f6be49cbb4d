package org.casewell.eligibility.renewals.renewal;

import static java.math.BigDecimal.ZERO;
import static java.util.Comparator.naturalOrder;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.letters.AwaitsNotice;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.eligibility.core.letters.LetterContent;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.deciding.requests.RequestInformation;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.eligibility.renewals.evidence.FoundIncome;
import org.casewell.events.Inquiry;
import org.casewell.events.InquiryEnded;
import org.casewell.events.MonthsAssessed;
import org.casewell.events.RenewalDue;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.Resource;
import org.casewell.rules.facts.Tax;
import org.casewell.rules.income.IncomeCalendar;
import org.casewell.rules.tables.RenewalSettings;
import org.casewell.rules.tables.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Writes one renewal packet for people who have already been chosen, and counts the time to return
 * it from the day it is mailed. To start a renewal, call {@link SendRenewalPacket}, which first
 * works out who needs a packet.
 */
@Singleton
class RenewalPackets implements AwaitsNotice {
  private final HouseholdLetters letters;
  private final RenewalRepository renewals;

  RenewalPackets(HouseholdLetters letters, RenewalRepository renewals) {
    this.letters = letters;
    this.renewals = renewals;
  }

  /**
   * Sends one packet for all who need one, if anyone does. It also tells of those who have been
   * renewed.
   */
  void send(
      LockedCase locked,
      RenewalFile file,
      List<RenewalPlan.Asked> asked,
      List<MemberNews> news,
      @Nullable LocalDate notDueBefore) {
    if (asked.isEmpty()) {
      return;
    }
    Policy policy = locked.policy();
    List<RequestedItem> items =
        asked.stream().flatMap(one -> one.items().stream()).distinct().toList();
    List<Member> renewing =
        asked.stream().map(one -> locked.member(one.renewal().person())).toList();
    boolean endsByItself = asked.get(0).renewal().status() == RenewalStatus.REAPPLY;
    UUID id = UUID.randomUUID();
    int days =
        RequestInformation.withCurePeriod(policy.get(RenewalSettings.RESPONSE_DAYS), items, policy);
    var months = new HashMap<String, MonthsAssessed>();
    asked.stream()
        .filter(one -> one.months() != null)
        .forEach(one -> months.put(one.renewal().person(), one.months()));
    List<Inquiry.Item> printed = RequestInformation.itemsOf(locked.file(), items, months);
    var inquiry = new Inquiry(id, locked.today(), days, notDueBefore, printed);
    boolean isApplication =
        endsByItself || renewing.stream().allMatch(one -> RenewalPlan.reapplies(one, policy));
    List<RenewalDue.Prefilled> people =
        locked.where(member -> member.isAlive() && member.removedOn() == null).stream()
            .map(member -> prefilled(member, file, renewing.contains(member), items))
            .toList();
    LocalDate periodEnd =
        asked.stream().map(one -> one.renewal().dueOn()).min(naturalOrder()).orElseThrow();
    letters.send(
        locked,
        words ->
            new RenewalDue(
                words.household(),
                inquiry,
                periodEnd,
                isApplication,
                endsByItself,
                people,
                words.results(LetterContent.of(news))));
    String names = CaseJournal.names(renewing);
    locked.note("renewal.packet-written", "A renewal packet was written for " + names + ".");
    RenewalStatus status = endsByItself ? RenewalStatus.REAPPLY : RenewalStatus.AWAITING_FORM;
    for (RenewalPlan.Asked one : asked) {
      var packet =
          new Packet(id, locked.today(), days, notDueBefore, null, null, one.items(), List.of());
      renewals.save(locked, one.renewal().with(status, packet));
    }
  }

  /**
   * Calls back each unmailed packet that these earlier renewals waited for, and none waits for now.
   */
  void withdrawUnneeded(LockedCase locked, List<Renewal> before) {
    awaited(before)
        .filter(packet -> packet.dueOn() == null)
        .map(Packet::id)
        .distinct()
        .filter(id -> awaited(renewals.of(locked)).noneMatch(packet -> packet.id().equals(id)))
        .forEach(id -> letters.send(locked, words -> new InquiryEnded(words.household(), id)));
  }

  private static Stream<Packet> awaited(List<Renewal> all) {
    return all.stream()
        .filter(renewal -> renewal.status().isOpen() || renewal.status() == RenewalStatus.REAPPLY)
        .flatMap(renewal -> Stream.ofNullable(renewal.packet()));
  }

  @Override
  public void mailed(LockedCase locked, UUID matter, LocalDate mailedOn) {
    change(locked, matter, packet -> packet.dueOn() != null ? packet : packet.mailed(mailedOn));
  }

  /** A packet that never arrived cannot be missed, so it waits for a letter again. */
  @Override
  public Optional<String> returned(LockedCase locked, UUID matter) {
    change(locked, matter, packet -> packet.due(null));
    return Optional.empty();
  }

  private void change(LockedCase locked, UUID id, UnaryOperator<Packet> change) {
    for (Renewal renewal : renewals.of(locked)) {
      Packet packet = renewal.packet();
      if (packet != null
          && packet.id().equals(id)
          && (renewal.status().isOpen() || packet.dueOn() == null)) {
        renewals.save(locked, renewal.with(renewal.status(), change.apply(packet)));
      }
    }
  }

  private static RenewalDue.Prefilled prefilled(
      Member member, RenewalFile renewalFile, boolean renewing, List<RequestedItem> items) {
    Person facts = member.factsOn(renewalFile.today());
    List<Resource> resources = facts.resources();
    boolean asksResources = items.contains(RequestedItem.of(member.ref(), ItemKind.RESOURCES));
    return new RenewalDue.Prefilled(
        member.id().value(),
        member.name(),
        member.person().birthDate(),
        renewing,
        renewalFile.policy().has(Settings.WEEKS_A_YEAR)
            ? new IncomeCalendar(renewalFile.policy(), renewalFile.today())
                .monthly(facts, type -> true)
            : null,
        items.contains(RequestedItem.of(member.ref(), ItemKind.INCOME)) && !member.byHand()
            ? renewalFile.sources().income(facts, member).map(FoundIncome::total).orElse(null)
            : null,
        asksResources && resources != null
            ? resources.stream().map(Resource::value).reduce(ZERO, BigDecimal::add)
            : null,
        taxPlansOf(facts, renewalFile));
  }

  private static RenewalDue.@Nullable TaxPlans taxPlansOf(Person facts, RenewalFile renewalFile) {
    Tax tax = facts.tax();
    return tax == null
        ? null
        : new RenewalDue.TaxPlans(
            tax.files(),
            Objects.equals(tax.jointly(), true),
            renewalFile
                .where(other -> tax.claims().contains(other.ref()) && other.isAlive())
                .stream()
                .map(Member::name)
                .toList());
  }
}
