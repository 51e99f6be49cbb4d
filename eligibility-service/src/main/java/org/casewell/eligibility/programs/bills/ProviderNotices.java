package org.casewell.eligibility.programs.bills;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.casewell.eligibility.deciding.spenddown.Provider;
import org.casewell.eligibility.deciding.spenddown.Settlement;
import org.casewell.eligibility.deciding.spenddown.SpendDown;

/** Works out which providers need a new or a corrected notice. */
final class ProviderNotices {
  /** What one provider is told of one day. */
  record Told(Provider provider, LocalDate day, List<Settlement.Share> shares, boolean corrects) {}

  private ProviderNotices() {}

  /**
   * A provider of an earlier first day is corrected to $0.00, since that day is now covered whole.
   */
  static List<Told> between(SpendDown before, SpendDown after) {
    Map<String, List<Settlement.Share>> old = byProvider(before);
    Map<String, List<Settlement.Share>> now = byProvider(after);
    boolean sameDay = Objects.equals(before.metOn(), after.metOn());
    var notices = new ArrayList<Told>();
    now.forEach(
        (key, shares) -> {
          List<Settlement.Share> earlier = sameDay ? old.getOrDefault(key, List.of()) : List.of();
          if (!amounts(shares).equals(amounts(earlier))) {
            notices.add(
                new Told(
                    shares.get(0).provider(),
                    requireNonNull(after.metOn()),
                    shares,
                    !earlier.isEmpty()));
          }
        });
    LocalDate metOn = after.metOn();
    old.forEach(
        (key, shares) -> {
          LocalDate day = requireNonNull(before.metOn());
          boolean nowFree =
              metOn != null && (metOn.isBefore(day) || (sameDay && !now.containsKey(key)));
          if (nowFree && shares.stream().anyMatch(share -> share.owes().signum() > 0)) {
            notices.add(
                new Told(
                    shares.get(0).provider(),
                    day,
                    shares.stream()
                        .map(
                            share ->
                                new Settlement.Share(
                                    share.provider(), share.person(), BigDecimal.ZERO.setScale(2)))
                        .toList(),
                    true));
          }
        });
    return notices;
  }

  private static Map<String, List<Settlement.Share>> byProvider(SpendDown period) {
    return period.firstDayShares().stream()
        .collect(
            groupingBy(share -> share.provider().key(), LinkedHashMap::new, Collectors.toList()));
  }

  private static Map<String, BigDecimal> amounts(List<Settlement.Share> shares) {
    return shares.stream()
        .collect(toMap(Settlement.Share::person, share -> share.owes().setScale(2)));
  }
}
