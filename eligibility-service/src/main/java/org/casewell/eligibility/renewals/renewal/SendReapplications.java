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
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.requests.RequestedItem.ItemKind;
import org.casewell.eligibility.deciding.spenddown.SpendDown;
import org.casewell.policy.Policy;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.tables.RenewalSettings;
import org.casewell.rules.trace.Category;

/**
 * Sends a new application to people whose spend-down period is about to end, where the state's
 * policy says to.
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
    for (Due due : ending(before)) {
      Member member = due.member();
      Optional<Renewal> known = recordOf(due, before);
      Renewal begun = Renewal.begun(UUID.randomUUID(), member, due.end(), locked.today());
      Renewal renewal = known.orElse(begun.with(RenewalStatus.REAPPLY, null));
      LocalDate packetOn = RenewalSchedule.packetOn(due.end(), before.policy());
      boolean timeHasCome = known.isEmpty() && !locked.today().isBefore(packetOn);
      if (order.refs().contains(member.ref()) || (timeHasCome && wasMetEarly(due, before))) {
        RequestedItem income = RequestedItem.of(member.ref(), ItemKind.INCOME);
        RequestedItem resources = RequestedItem.of(member.ref(), ItemKind.RESOURCES);
        asked.add(new RenewalPlan.Asked(renewal, List.of(income, resources), null));
        locked.finishTask(TaskKind.SEND_APPLICATION, member.ref());
      } else if (timeHasCome) {
        locked.raiseTask(
            TaskKind.SEND_APPLICATION,
            member.ref(),
            member.name().full()
                + " met the spend-down late in its period. Send the application for the next one.");
        renewals.save(locked, renewal);
      }
    }
    packets.send(locked, before, asked, List.of(), order.dueOn());
    packets.withdrawUnneeded(locked, before.renewals());
  }

  static Stream<LocalDate> nextDays(RenewalFile renewalFile) {
    return ending(renewalFile).stream()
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

  private static List<Due> ending(RenewalFile renewalFile) {
    var ending = new ArrayList<Due>();
    for (Member member : renewalFile.where(one -> one.stage().isInPlay())) {
      Holding held = member.coverage().on(renewalFile.today()).orElse(null);
      if (held != null
          && held.days().category() == Category.MEDICALLY_NEEDY
          && held.days().end() != null
          && member.timeline().ongoing().isEmpty()
          && reapplies(member, renewalFile.policy())) {
        ending.add(new Due(member, held.days(), held.decisionId()));
      }
    }
    return ending;
  }

  private static boolean reapplies(Member member, Policy policy) {
    return policy.get(RenewalSettings.SPEND_DOWN_PACKET) || RenewalPlan.reapplies(member, policy);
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
