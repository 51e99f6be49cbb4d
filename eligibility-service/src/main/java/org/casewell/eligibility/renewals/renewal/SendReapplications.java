package org.casewell.eligibility.renewals.renewal;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.eligibility.deciding.requests.RequestedItem;
import org.casewell.eligibility.deciding.spenddown.SpendDown;
import org.casewell.eligibility.deciding.spenddown.SpendDownRepository;
import org.casewell.platform.access.Actor;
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
public class SendReapplications {
  private record Due(Member member, CoveredDays days, UUID spendDownId) {
    LocalDate end() {
      return requireNonNull(days.end());
    }
  }

  private final AdvanceRenewals advanceRenewals;
  private final RenewalPackets packets;
  private final SpendDownRepository spendDowns;
  private final TaskRepository tasks;

  SendReapplications(
      AdvanceRenewals advanceRenewals,
      RenewalPackets packets,
      SpendDownRepository spendDowns,
      TaskRepository tasks) {
    this.advanceRenewals = advanceRenewals;
    this.packets = packets;
    this.spendDowns = spendDowns;
    this.tasks = tasks;
  }

  public RenewalFile send(RenewalFile renewalFile, Actor actor) {
    return send(renewalFile, PacketOrder.NONE, actor);
  }

  /** One that was met late is left to its worker, who asks for it through {@code demand}. */
  RenewalFile send(RenewalFile before, PacketOrder order, Actor actor) {
    RenewalFile renewalFile = before;
    var asked = new ArrayList<RenewalPlan.Asked>();
    for (Due due : ending(before).toList()) {
      Member member = due.member();
      Optional<Renewal> known = recordOf(due, before);
      Renewal renewal =
          known.orElseGet(
              () ->
                  Renewal.begun(UUID.randomUUID(), member, due.end(), actor.today())
                      .with(RenewalStatus.REAPPLY, null));
      boolean timeHasCome =
          known.isEmpty()
              && !actor.today().isBefore(RenewalSchedule.packetOn(due.end(), before.policy()));
      if (order.refs().contains(member.ref())
          || (timeHasCome && wasMetEarly(due, before.policy()))) {
        asked.add(
            new RenewalPlan.Asked(
                renewal,
                List.of(
                    RequestedItem.of(member.ref(), RequestedItem.ItemKind.INCOME),
                    RequestedItem.of(member.ref(), RequestedItem.ItemKind.RESOURCES))));
        tasks.finish(member.caseId(), TaskKind.SEND_APPLICATION, member.ref(), actor);
      } else if (timeHasCome) {
        tasks.raise(
            member.caseId(),
            TaskKind.SEND_APPLICATION,
            member.ref(),
            actor.today(),
            member.name().full()
                + " met the spend-down late in its period. Send the application for the next one.",
            actor);
        renewalFile = advanceRenewals.save(renewalFile, renewal);
      }
    }
    for (Renewal renewal :
        asked.isEmpty()
            ? List.<Renewal>of()
            : packets.send(renewalFile, asked, List.of(), order.dueOn(), actor)) {
      renewalFile = advanceRenewals.save(renewalFile, renewal);
    }
    packets.stopMoot(before, renewalFile, actor);
    return renewalFile;
  }

  public static Stream<LocalDate> nextDays(RenewalFile renewalFile) {
    return ending(renewalFile)
        .filter(due -> recordOf(due, renewalFile).isEmpty())
        .map(due -> RenewalSchedule.packetOn(due.end(), renewalFile.policy()));
  }

  private boolean wasMetEarly(Due due, Policy policy) {
    LocalDate start =
        spendDowns
            .find(due.member().caseId(), due.spendDownId())
            .map(SpendDown::start)
            .orElse(due.days().start());
    return due.days().start().isBefore(start.plusDays(policy.get(RenewalSettings.SPEND_DOWN_DAY)));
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
