package org.casewell.eligibility.renewals.renewal;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.eligibility.deciding.spenddown.SpendDown;
import org.casewell.policy.Policy;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.tables.CoverageGroup;
import org.casewell.rules.tables.RenewalSettings;
import org.casewell.rules.trace.Category;

/**
 * Sends the application for the next period to those whose spend-down coverage ends by itself,
 * where the state's policy says to.
 */
@Singleton
class SendReapplications {
  private record Due(Member member, CoveredDays days, UUID spendDownId) {
    LocalDate end() {
      return requireNonNull(days.end());
    }
  }

  private final RenewalFileLoader renewalFiles;
  private final RenewalRepository renewals;
  private final RenewalPackets packets;

  SendReapplications(
      RenewalFileLoader renewalFiles, RenewalRepository renewals, RenewalPackets packets) {
    this.renewalFiles = renewalFiles;
    this.renewals = renewals;
    this.packets = packets;
  }

  /** A period that was met late is left to its worker, who orders the application. */
  void send(LockedCase locked, PacketOrder order) {
    RenewalFile before = renewalFiles.of(locked);
    var asked = new ArrayList<RenewalPlan.Asked>();
    for (Due due : ending(before).toList()) {
      Member member = due.member();
      Optional<Renewal> known = recordOf(due, before);
      Renewal renewal =
          known.orElseGet(
              () ->
                  Renewal.begun(UUID.randomUUID(), member, due.end(), locked.today())
                      .with(RenewalStatus.REAPPLY, null));
      boolean timeHasCome =
          known.isEmpty()
              && !locked.today().isBefore(RenewalSchedule.packetOn(due.end(), before.policy()));
      if (order.refs().contains(member.ref()) || (timeHasCome && wasMetEarly(due, before))) {
        asked.add(
            new RenewalPlan.Asked(
                renewal,
                List.of(
                    RequestedItem.of(member.ref(), ItemKind.INCOME),
                    RequestedItem.of(member.ref(), ItemKind.RESOURCES))));
        locked.finishTask(TaskKind.SEND_APPLICATION, member.ref());
      } else if (timeHasCome) {
        locked.raiseTask(
            TaskKind.SEND_APPLICATION,
            member.ref(),
            locked.today(),
            member.name().full()
                + " met the spend-down late in its period. Send the application for the next one.");
        renewals.save(locked, renewal);
      }
    }
    packets.send(locked, before, asked, List.of(), order.dueOn());
    packets.withdrawUnneeded(locked, before.renewals());
  }

  static Stream<LocalDate> nextDays(RenewalFile renewalFile) {
    return ending(renewalFile)
        .filter(due -> recordOf(due, renewalFile).isEmpty())
        .map(due -> RenewalSchedule.packetOn(due.end(), renewalFile.policy()));
  }

  private static boolean wasMetEarly(Due due, RenewalFile renewalFile) {
    LocalDate start =
        renewalFile.spendDowns().stream()
            .filter(period -> period.id().equals(due.spendDownId()))
            .findFirst()
            .map(SpendDown::start)
            .orElse(due.days().start());
    return due.days()
        .start()
        .isBefore(start.plusDays(renewalFile.policy().get(RenewalSettings.SPEND_DOWN_DAY)));
  }

  private static Stream<Due> ending(RenewalFile renewalFile) {
    return renewalFile.file().members().stream()
        .flatMap(
            member ->
                member
                    .coverage()
                    .on(renewalFile.today())
                    .filter(
                        held ->
                            held.days().category() == Category.MEDICALLY_NEEDY
                                && held.days().end() != null
                                && member.timeline().ongoing().isEmpty()
                                && member.stage().isInPlay()
                                && reapplies(member, renewalFile.policy()))
                    .map(held -> new Due(member, held.days(), held.decisionId()))
                    .stream());
  }

  private static boolean reapplies(Member member, Policy policy) {
    return policy.get(RenewalSettings.SPEND_DOWN_PACKET)
        || RenewalPlan.processOf(member, policy) == CoverageGroup.Renewing.REAPPLICATION;
  }

  private static Optional<Renewal> recordOf(Due due, RenewalFile renewalFile) {
    return renewalFile.renewals().stream()
        .filter(
            renewal ->
                renewal.status() == RenewalStatus.REAPPLY
                    && renewal.person().equals(due.member().ref())
                    && renewal.dueOn().equals(due.end()))
        .findFirst();
  }
}
