package org.casewell.eligibility.renewals.renewal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.letters.AwaitsNotice;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureReason;

/**
 * Undoes a closure for an unreturned packet when the post brings that packet back. The renewal then
 * waits for it to be mailed again.
 */
@Singleton
class UndoUnreceivedRenewal implements AwaitsNotice {
  private final RenewalFileLoader renewalFiles;
  private final RenewalRepository renewals;
  private final RenewalFollowUp followUp;

  UndoUnreceivedRenewal(
      RenewalFileLoader renewalFiles, RenewalRepository renewals, RenewalFollowUp followUp) {
    this.renewalFiles = renewalFiles;
    this.renewals = renewals;
    this.followUp = followUp;
  }

  /** {@link RenewalPackets} starts the packet's time. */
  @Override
  public void mailed(LockedCase locked, UUID matter, LocalDate mailedOn) {}

  @Override
  public Optional<String> returned(LockedCase locked, UUID matter) {
    Map<Closure, List<Renewal>> unreceived =
        LapsedRenewal.allOf(renewalFiles.of(locked))
            .filter(
                lapse ->
                    lapse.closure().reason() == ClosureReason.NOT_RENEWED
                        && locked.member(lapse.renewal().person()).stage() == Stage.CLOSED)
            .filter(
                lapse ->
                    Optional.ofNullable(lapse.renewal().packet())
                        .filter(packet -> packet.id().equals(matter) && packet.returnedOn() == null)
                        .isPresent())
            .collect(
                groupingBy(
                    LapsedRenewal::closure,
                    LinkedHashMap::new,
                    mapping(LapsedRenewal::renewal, toList())));
    unreceived.forEach(
        (closure, lapsed) -> {
          followUp.reopen(
              locked, closure, lapsed.stream().map(one -> locked.member(one.person())).toList());
          for (Renewal was : lapsed) {
            renewals.save(
                locked,
                renewals
                    .get(locked, was.id())
                    .with(RenewalStatus.AWAITING_FORM, requireNonNull(was.packet()).due(null)));
          }
        });
    return Optional.empty();
  }
}
