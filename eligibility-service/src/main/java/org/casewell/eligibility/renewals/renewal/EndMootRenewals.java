package org.casewell.eligibility.renewals.renewal;

import jakarta.inject.Singleton;
import java.util.List;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.tasks.TaskKind;

/**
 * Ends the renewals that a closure or a decision has made needless, at once, so that a packet which
 * is still in the office is not mailed.
 */
@Singleton
public class EndMootRenewals {

  private final RenewalRepository renewals;
  private final RenewalPackets packets;

  EndMootRenewals(RenewalRepository renewals, RenewalPackets packets) {
    this.renewals = renewals;
    this.packets = packets;
  }

  public void end(LockedCase locked) {
    List<Renewal> before = renewals.of(locked);
    for (Renewal renewal : before) {
      if (renewal.status().isOpen()) {
        renewal
            .endedIfMoot(locked.member(renewal.person()), locked.today())
            .ifPresent(
                ended -> {
                  renewals.save(locked, ended);
                  locked.finishTask(TaskKind.RENEW_BY_HAND, ended.person());
                });
      }
    }
    packets.withdrawUnneeded(locked, before);
  }
}
