package org.casewell.eligibility.renewals.renewal;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.rules.tables.RenewalSettings;
import org.jspecify.annotations.Nullable;

/**
 * The use case that starts renewals, when the calendar says so or when a worker asks. Data is
 * always tried first, so there may be no packet to send. {@link RenewalPackets} writes the packet
 * for those who still need one, and keeps its deadline.
 */
@ApplicationScoped
public class SendRenewalPacket {
  private static final int MOST_DAYS = 150;

  private final RenewalRepository renewals;
  private final AdvanceRenewals advanceRenewals;
  private final SendReapplications sendReapplications;

  SendRenewalPacket(
      RenewalRepository renewals,
      AdvanceRenewals advanceRenewals,
      SendReapplications sendReapplications) {
    this.renewals = renewals;
    this.advanceRenewals = advanceRenewals;
    this.sendReapplications = sendReapplications;
  }

  /** Does whatever the case's renewals are due for today. */
  public void whenDue(LockedCase locked) {
    send(locked, PacketOrder.NONE);
  }

  public static Stream<LocalDate> nextDays(RenewalFile renewalFile) {
    return Stream.concat(
        RenewalSchedule.nextDays(renewalFile), SendReapplications.nextDays(renewalFile));
  }

  /**
   * A packet that is out is replaced, and its time starts again. Gives the renewals that changed.
   */
  @CaseAction
  List<Renewal> now(
      RequestedCase target,
      @Nullable List<String> people,
      @Nullable LocalDate dueOn,
      IfMatch ifMatch) {
    LockedCase locked = target.edit(ifMatch);
    LocalDate earliest =
        target.today().plusDays(locked.policy().get(RenewalSettings.RESPONSE_DAYS));
    LocalDate latest = target.today().plusDays(MOST_DAYS);
    if (dueOn != null && (dueOn.isBefore(earliest) || dueOn.isAfter(latest))) {
      throw Refusal.invalid("dueOn", "must be from " + earliest + " to " + latest);
    }
    Set<String> refs =
        (people == null ? locked.members() : locked.named("people", people))
            .stream().map(Member::ref).collect(toSet());
    List<Renewal> before = renewals.of(locked);
    send(locked, new PacketOrder(refs, dueOn));
    List<Renewal> changed =
        renewals.of(locked).stream().filter(renewal -> !before.contains(renewal)).toList();
    if (changed.isEmpty()) {
      throw Refusal.wrongState(
          "NOT_DUE", "Nobody named has a period that ends within 150 days and still needs a form.");
    }
    return changed;
  }

  private void send(LockedCase locked, PacketOrder order) {
    advanceRenewals.advance(locked, order);
    sendReapplications.send(locked, order);
  }
}
