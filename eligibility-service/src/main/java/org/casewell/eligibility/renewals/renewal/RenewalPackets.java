package org.casewell.eligibility.renewals.renewal;

import static java.math.BigDecimal.ZERO;
import static java.util.Comparator.naturalOrder;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.letters.LetterContent;
import org.casewell.eligibility.core.letters.LetterParts;
import org.casewell.eligibility.core.letters.MemberNews;
import org.casewell.eligibility.deciding.requests.RequestInformation;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.renewals.evidence.FoundIncome;
import org.casewell.events.Inquiry;
import org.casewell.events.InquiryEnded;
import org.casewell.events.RenewalDue;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.Outbox;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.Resource;
import org.casewell.rules.income.IncomeCalendar;
import org.casewell.rules.tables.CoverageGroup;
import org.casewell.rules.tables.RenewalSettings;
import org.casewell.rules.tables.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Sends renewal packets, and keeps the time that they have to come back. The caller holds the
 * case's lock.
 */
@Singleton
public class RenewalPackets {
  private final Outbox outbox;
  private final CaseJournal journal;
  private final RenewalRepository renewals;

  RenewalPackets(Outbox outbox, CaseJournal journal, RenewalRepository renewals) {
    this.outbox = outbox;
    this.journal = journal;
    this.renewals = renewals;
  }

  /** One packet for all who need one. It also tells of those who have been renewed. */
  List<Renewal> send(
      RenewalFile renewalFile,
      List<RenewalPlan.Asked> asked,
      List<MemberNews> news,
      @Nullable LocalDate notDueBefore,
      Actor actor) {
    CaseFile file = renewalFile.file();
    List<RequestedItem> items =
        asked.stream().flatMap(one -> one.items().stream()).distinct().toList();
    List<Member> renewing = asked.stream().map(one -> file.member(one.renewal().person())).toList();
    boolean endsByItself = asked.get(0).renewal().status() == RenewalStatus.REAPPLY;
    UUID id = UUID.randomUUID();
    int days =
        RequestInformation.withCurePeriod(
            file.policy().get(RenewalSettings.RESPONSE_DAYS), items, file.policy());
    var words = new LetterParts(file);
    outbox.publish(
        new RenewalDue(
            words.household(),
            new Inquiry(
                id, actor.today(), days, notDueBefore, RequestInformation.itemsOf(file, items)),
            asked.stream().map(one -> one.renewal().dueOn()).min(naturalOrder()).orElseThrow(),
            endsByItself
                || renewing.stream()
                    .allMatch(
                        member ->
                            RenewalPlan.processOf(member, file.policy())
                                == CoverageGroup.Renewing.REAPPLICATION),
            endsByItself,
            file.where(member -> member.isAlive() && member.removedOn() == null).stream()
                .map(member -> prefilled(member, renewalFile, renewing.contains(member), items))
                .toList(),
            words.results(LetterContent.of(news))),
        actor);
    journal.record(
        file,
        "renewal.packet-written",
        "A renewal packet was written for " + CaseJournal.names(renewing) + ".",
        actor);
    return asked.stream()
        .map(
            one ->
                one.renewal()
                    .with(
                        endsByItself ? RenewalStatus.REAPPLY : RenewalStatus.AWAITING_FORM,
                        new Packet(
                            id,
                            actor.today(),
                            days,
                            notDueBefore,
                            null,
                            null,
                            one.items(),
                            List.of())))
        .toList();
  }

  /** Calls back each unmailed packet that no renewal waits for any more. */
  void stopMoot(RenewalFile before, RenewalFile after, Actor actor) {
    awaited(before)
        .filter(packet -> packet.dueOn() == null)
        .map(Packet::id)
        .distinct()
        .filter(id -> awaited(after).noneMatch(packet -> packet.id().equals(id)))
        .forEach(
            id ->
                outbox.publish(
                    new InquiryEnded(new LetterParts(after.file()).household(), id), actor));
  }

  private static Stream<Packet> awaited(RenewalFile renewalFile) {
    return renewalFile.renewals().stream()
        .filter(renewal -> renewal.status().isOpen() || renewal.status() == RenewalStatus.REAPPLY)
        .flatMap(renewal -> Stream.ofNullable(renewal.packet()));
  }

  /** Starts the time of a packet that has gone out. Any other id is passed over. */
  public void mailed(CaseFile file, UUID id, LocalDate mailedOn) {
    change(file.id(), id, packet -> packet.dueOn() != null ? packet : packet.mailed(mailedOn));
  }

  /** A packet that never arrived cannot be missed, so it waits for a letter again. */
  public void undelivered(CaseFile file, UUID id) {
    change(file.id(), id, packet -> packet.due(null));
  }

  private void change(UUID caseId, UUID id, UnaryOperator<Packet> change) {
    for (Renewal renewal : renewals.of(caseId)) {
      Packet packet = renewal.packet();
      if (packet != null
          && packet.id().equals(id)
          && (renewal.status().isOpen() || packet.dueOn() == null)) {
        renewals.replace(renewal.with(renewal.status(), change.apply(packet)));
      }
    }
  }

  private static RenewalDue.Prefilled prefilled(
      Member member, RenewalFile renewalFile, boolean renewing, List<RequestedItem> items) {
    Person facts = member.factsOn(renewalFile.today());
    List<Resource> resources = facts.resources();
    boolean asksResources =
        items.contains(RequestedItem.of(member.ref(), RequestedItem.ItemKind.RESOURCES));
    return new RenewalDue.Prefilled(
        member.id(),
        member.name(),
        member.person().birthDate(),
        renewing,
        renewalFile.policy().has(Settings.WEEKS_A_YEAR)
            ? new IncomeCalendar(renewalFile.policy(), renewalFile.today())
                .monthly(facts, type -> true)
            : null,
        items.contains(RequestedItem.of(member.ref(), RequestedItem.ItemKind.INCOME))
                && !member.byHand()
            ? renewalFile.sources().income(facts, member).map(FoundIncome::total).orElse(null)
            : null,
        asksResources && resources != null
            ? resources.stream().map(Resource::value).reduce(ZERO, BigDecimal::add)
            : null);
  }
}
