package org.casewell.eligibility.renewals.renewal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.policy.Policy;
import org.casewell.rules.tables.CoverageGroup;
import org.casewell.rules.tables.RenewalSettings;

/** The days on which a renewal moves on. */
public final class RenewalSchedule {
  private RenewalSchedule() {}

  static LocalDate startsOn(LocalDate dueOn, Policy policy) {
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
    return renewalFile.file().members().stream()
        .flatMap(
            member -> {
              Renewal open =
                  renewalFile
                      .renewalOf(member)
                      .filter(renewal -> renewal.status().isOpen())
                      .orElse(null);
              if (open == null) {
                return Stream.ofNullable(member.renewalDue())
                    .filter(
                        due ->
                            member.hasOngoingCoverage()
                                && member.stage().isInPlay()
                                && RenewalPlan.processOf(member, renewalFile.policy())
                                    != CoverageGroup.Renewing.NONE)
                    .map(due -> startsOn(due, renewalFile.policy()));
              }
              Packet packet = open.packet();
              return packet == null
                  ? Stream.of(packetOn(open.dueOn(), renewalFile.policy()))
                  : Stream.ofNullable(packet.dueOn())
                      .filter(due -> open.status() == RenewalStatus.AWAITING_FORM)
                      .map(due -> due.plusDays(1));
            });
  }
}
