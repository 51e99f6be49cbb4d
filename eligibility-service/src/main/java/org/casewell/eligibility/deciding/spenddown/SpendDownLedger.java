package org.casewell.eligibility.deciding.spenddown;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.casewell.eligibility.core.cases.Dates;

/**
 * Counts medical bills toward spend-downs, each dollar once: 42 CFR 435.831(d) to (i). Stores
 * nothing.
 */
public final class SpendDownLedger {
  private final List<MedicalBill> bills;
  private final Map<UUID, BigDecimal> unused = new HashMap<>();

  /** The bills are in the order they were reported. */
  private SpendDownLedger(List<MedicalBill> reported) {
    bills =
        reported.stream()
            .filter(bill -> !bill.withdrawn())
            .sorted(comparing(bill -> bill.bill().serviceDate()))
            .toList();
    bills.forEach(bill -> unused.put(bill.id(), bill.bill().incurred()));
  }

  /**
   * The earlier period comes first, but one that has been met keeps its claim on the dollars that
   * met it.
   */
  public static List<SpendDown> settle(List<SpendDown> spendDowns, List<MedicalBill> reported) {
    var ledger = new SpendDownLedger(reported);
    List<SpendDown> periods =
        spendDowns.stream()
            .filter(spendDown -> !spendDown.replaced())
            .sorted(comparing(SpendDown::start))
            .toList();
    var claims = new HashMap<UUID, List<Settlement.BillUse>>();
    periods.stream()
        .filter(period -> period.metOn() != null)
        .forEach(period -> claims.put(period.id(), ledger.setAside(period.used())));
    var settled = new ArrayList<SpendDown>();
    for (SpendDown period : periods) {
      claims
          .getOrDefault(period.id(), List.of())
          .forEach(claim -> ledger.unused.merge(claim.billId(), claim.amount(), BigDecimal::add));
      settled.add(period.with(ledger.settle(period)));
    }
    return settled;
  }

  /** Gives what could be set aside, which a correction may have made less. */
  private List<Settlement.BillUse> setAside(List<Settlement.BillUse> uses) {
    var held = new ArrayList<Settlement.BillUse>();
    for (Settlement.BillUse use : uses) {
      BigDecimal part = use.amount().min(unused.getOrDefault(use.billId(), BigDecimal.ZERO));
      unused.merge(use.billId(), part.negate(), BigDecimal::add);
      held.add(new Settlement.BillUse(use.billId(), part));
    }
    return held;
  }

  private Settlement settle(SpendDown period) {
    List<MedicalBill> counted = bills.stream().filter(bill -> counts(bill.bill(), period)).toList();
    var used = new LinkedHashMap<UUID, BigDecimal>();
    BigDecimal left = period.amount();
    LocalDate metOn = left.signum() == 0 ? period.start() : null;
    for (int i = 0; i < counted.size() && metOn == null; i++) {
      MedicalBill bill = counted.get(i);
      BigDecimal part = left.min(requireNonNull(unused.get(bill.id())));
      used.put(bill.id(), part);
      left = left.subtract(part);
      metOn = left.signum() == 0 ? Dates.later(bill.bill().serviceDate(), period.start()) : null;
    }
    List<Settlement.BillUse> uses =
        used.entrySet().stream()
            .filter(use -> use.getValue().signum() > 0)
            .map(use -> new Settlement.BillUse(use.getKey(), use.getValue()))
            .toList();
    if (metOn == null) {
      return new Settlement(null, left, uses, List.of());
    }
    spend(period, counted, used, metOn);
    return new Settlement(metOn, left, uses, shares(period, counted, used, metOn));
  }

  /**
   * Only a period that is met uses dollars up. What Medicaid then pays is not the household's to
   * use again.
   */
  private void spend(
      SpendDown period, List<MedicalBill> counted, Map<UUID, BigDecimal> used, LocalDate metOn) {
    for (MedicalBill bill : counted) {
      boolean paid =
          isPaidByMedicaid(bill.bill(), period) && !bill.bill().serviceDate().isBefore(metOn);
      unused.computeIfPresent(
          bill.id(),
          (id, dollars) ->
              paid ? BigDecimal.ZERO : dollars.subtract(used.getOrDefault(id, BigDecimal.ZERO)));
    }
  }

  private static List<Settlement.Share> shares(
      SpendDown period, List<MedicalBill> counted, Map<UUID, BigDecimal> used, LocalDate metOn) {
    var shares = new LinkedHashMap<List<String>, Settlement.Share>();
    for (MedicalBill bill : counted) {
      BillDetails details = bill.bill();
      if (details.serviceDate().equals(metOn) && isPaidByMedicaid(details, period)) {
        shares.merge(
            List.of(details.provider().key(), details.person()),
            new Settlement.Share(
                details.provider(),
                details.person(),
                used.getOrDefault(bill.id(), BigDecimal.ZERO).setScale(2)),
            (first, more) ->
                new Settlement.Share(
                    first.provider(), first.person(), first.owes().add(more.owes())));
      }
    }
    return List.copyOf(shares.values());
  }

  private static boolean counts(BillDetails bill, SpendDown period) {
    return period.billsOf().contains(bill.person())
        && !bill.serviceDate().isAfter(period.end())
        && (bill.unpaid() || !bill.serviceDate().isBefore(period.start()));
  }

  private static boolean isPaidByMedicaid(BillDetails bill, SpendDown period) {
    return !bill.notCovered() && period.people().contains(bill.person());
  }
}
