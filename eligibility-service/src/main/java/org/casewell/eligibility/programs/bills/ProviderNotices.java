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
import org.casewell.eligibility.deciding.spenddown.Settlement.Share;
import org.casewell.eligibility.deciding.spenddown.SpendDown;

/**
 * Compares a spend-down before and after its bills were counted again, and lists the providers who
 * must be told, or told again, what a member owes for the day it was met.
 */
final class ProviderNotices {
  /** What one provider is told of one day. */
  record Notice(LocalDate day, List<Share> shares, boolean corrects) {
    Provider provider() {
      return shares.get(0).provider();
    }
  }

  private ProviderNotices() {}

  /**
   * A provider of an earlier first day is corrected to $0.00, since that day is now covered whole.
   */
  static List<Notice> between(SpendDown before, SpendDown after) {
    Map<String, List<Share>> old = byProvider(before);
    Map<String, List<Share>> now = byProvider(after);
    LocalDate metOn = after.metOn();
    boolean sameDay = Objects.equals(before.metOn(), metOn);
    var notices = new ArrayList<Notice>();
    now.forEach(
        (key, shares) -> {
          List<Share> earlier = sameDay ? old.getOrDefault(key, List.of()) : List.of();
          if (!amounts(shares).equals(amounts(earlier))) {
            notices.add(new Notice(requireNonNull(metOn), shares, !earlier.isEmpty()));
          }
        });
    old.forEach(
        (key, shares) -> {
          LocalDate day = requireNonNull(before.metOn());
          boolean nowFree =
              metOn != null && (metOn.isBefore(day) || (sameDay && !now.containsKey(key)));
          if (nowFree && shares.stream().anyMatch(share -> share.owes().signum() > 0)) {
            notices.add(new Notice(day, shares.stream().map(ProviderNotices::free).toList(), true));
          }
        });
    return notices;
  }

  private static Share free(Share share) {
    return new Share(share.provider(), share.person(), BigDecimal.ZERO.setScale(2));
  }

  private static Map<String, List<Share>> byProvider(SpendDown period) {
    return period.firstDayShares().stream()
        .collect(
            groupingBy(share -> share.provider().key(), LinkedHashMap::new, Collectors.toList()));
  }

  private static Map<String, BigDecimal> amounts(List<Share> shares) {
    return shares.stream().collect(toMap(Share::person, share -> share.owes().setScale(2)));
  }
}
