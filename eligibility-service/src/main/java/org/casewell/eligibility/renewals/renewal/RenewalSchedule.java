package org.casewell.eligibility.renewals.renewal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.Extension;
import org.casewell.rules.tables.CoverageGroup;
import org.casewell.rules.tables.RenewalSettings;

/**
 * Gives a renewal's dates by the state's policy: when it starts, when its packet goes out, and how
 * long a late form is taken.
 */
public final class RenewalSchedule {
  private RenewalSchedule() {}

  public static LocalDate startsOn(LocalDate dueOn, Policy policy) {
    return dueOn.minusDays(
        Math.max(policy.get(RenewalSettings.START_DAYS), policy.get(RenewalSettings.PACKET_DAYS)));
  }

  static LocalDate packetOn(LocalDate dueOn, Policy policy) {
    return dueOn.minusDays(policy.get(RenewalSettings.PACKET_DAYS));
  }

  /** The last day on which a late packet is taken. */
  static LocalDate reconsideredThrough(LocalDate lastCoveredDay, Policy policy) {
    return Dates.later(
        lastCoveredDay.plusDays(policy.get(RenewalSettings.LATE_DAYS)),
        YearMonth.from(lastCoveredDay)
            .plusMonths(policy.get(RenewalSettings.LATE_MONTHS))
            .atEndOfMonth());
  }

  /**
   * For each member, the next day that matters. One that waits for a mailing or a worker has none.
   */
  public static Stream<LocalDate> nextDays(RenewalFile renewalFile) {
    return renewalFile.members().stream()
        .flatMap(
            member ->
                Stream.concat(
                    nextDay(member, renewalFile).stream(),
                    extensionSpentOn(member, renewalFile).stream()));
  }

  /**
   * The day after an extension that a new period has replaced. Until then it still holds, although
   * the renewal was decided earlier.
   */
  static Optional<LocalDate> extensionSpentOn(Member member, RenewalFile renewalFile) {
    return Optional.ofNullable(member.extension())
        .map(Extension::through)
        .filter(through -> through.isBefore(renewalFile.periodStart(member).atDay(1)))
        .map(through -> through.plusDays(1));
  }

  private static Optional<LocalDate> nextDay(Member member, RenewalFile renewalFile) {
    Policy policy = renewalFile.policy();
    Renewal last = renewalFile.renewalOf(member).orElse(null);
    if (last == null || !last.status().isOpen()) {
      return Optional.ofNullable(member.renewalDue())
          .filter(due -> member.hasOngoingCoverage() && member.stage().isInPlay())
          .filter(due -> RenewalPlan.processOf(member, policy) != CoverageGroup.Renewing.NONE)
          .map(due -> startsOn(due, policy));
    }
    Packet packet = last.packet();
    if (packet == null) {
      return Optional.of(packetOn(last.dueOn(), policy));
    }
    boolean awaited = last.status() == RenewalStatus.AWAITING_FORM;
    return Optional.ofNullable(awaited ? packet.dueOn() : null).map(due -> due.plusDays(1));
  }
}
