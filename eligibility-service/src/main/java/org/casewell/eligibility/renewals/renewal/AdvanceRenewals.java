package org.casewell.eligibility.renewals.renewal;

import jakarta.inject.Singleton;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.eligibility.deciding.decision.CarryOutActs;

/**
 * Takes each of a case's renewals one step on: renews whom it can, sends a packet to those who need
 * one, and proposes closures.
 */
@Singleton
class AdvanceRenewals {
  private final PolicyEngines engines;
  private final RenewalFileLoader renewalFiles;
  private final RenewalRepository renewals;
  private final RenewalPackets packets;
  private final CarryOutActs carryOut;

  AdvanceRenewals(
      PolicyEngines engines,
      RenewalFileLoader renewalFiles,
      RenewalRepository renewals,
      RenewalPackets packets,
      CarryOutActs carryOut) {
    this.engines = engines;
    this.renewalFiles = renewalFiles;
    this.renewals = renewals;
    this.packets = packets;
    this.carryOut = carryOut;
  }

  void advance(LockedCase locked, PacketOrder order) {
    locked.runReactions();
    RenewalFile before = renewalFiles.of(locked);
    var plan = new RenewalPlan(before, engines.current(), order.refs());
    var acts = new RenewalActs(before, plan, engines.current(), locked.actor());
    carryOut.all(locked, acts.grants);
    plan.others.forEach(renewal -> keepTask(locked, renewal, before));
    acts.renewals.forEach(renewal -> renewals.save(locked, renewal));
    packets.send(locked, renewalFiles.of(locked), plan.asked, acts.news, order.dueOn());
    carryOut.all(locked, acts.letters);
    packets.withdrawUnneeded(locked, before.renewals());
    clearSpentExtensions(locked);
  }

  private void clearSpentExtensions(LockedCase locked) {
    RenewalFile file = renewalFiles.of(locked);
    for (Member member : file.members()) {
      if (RenewalSchedule.extensionSpentOn(member, file)
          .filter(day -> !day.isAfter(locked.today()))
          .isPresent()) {
        locked.update(member, edit -> edit.extension(null));
      }
    }
  }

  private static void keepTask(LockedCase locked, Renewal renewal, RenewalFile before) {
    if (renewal.status() == RenewalStatus.AWAITING_WORKER && !before.renewals().contains(renewal)) {
      locked.raiseTask(
          TaskKind.RENEW_BY_HAND,
          renewal.person(),
          renewal.dueOn(),
          locked.member(renewal.person()).name().full()
              + "'s renewal form is back. Renew by a manual decision; coverage goes on meanwhile.");
    } else if (!renewal.status().isOpen()) {
      locked.finishTask(TaskKind.RENEW_BY_HAND, renewal.person());
    }
  }
}
