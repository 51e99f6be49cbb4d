package org.casewell.payment.inquiry;

import static java.util.stream.Collectors.groupingBy;

import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.casewell.payment.children.ChildRepository;
import org.casewell.payment.edits.Balance;
import org.casewell.payment.edits.Dcn;
import org.casewell.payment.edits.Dvn;
import org.casewell.payment.edits.EditTables;
import org.casewell.payment.edits.PaymentEdits;
import org.casewell.payment.edits.PlacementPeriod;
import org.casewell.payment.entry.LoadPaymentChecker;
import org.casewell.payment.entry.PaymentChecker;
import org.casewell.payment.ledger.PaymentRepository;
import org.casewell.payment.placements.Placement;
import org.casewell.payment.placements.PlacementRepository;
import org.casewell.payment.vendors.VendorRepository;
import org.casewell.platform.access.Actor;
import org.casewell.platform.database.Where;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** Shows a worker what is left of a child's caps, and the child's payments month by month. */
@Singleton
class LookUpChildPayments {
  private final ChildRepository children;
  private final VendorRepository vendors;
  private final PlacementRepository placements;
  private final PaymentRepository payments;
  private final LoadPaymentChecker loadChecker;
  private final EditTables tables;

  LookUpChildPayments(
      ChildRepository children,
      VendorRepository vendors,
      PlacementRepository placements,
      PaymentRepository payments,
      LoadPaymentChecker loadChecker,
      EditTables tables) {
    this.children = children;
    this.vendors = vendors;
    this.placements = placements;
    this.payments = payments;
    this.loadChecker = loadChecker;
    this.tables = tables;
  }

  List<Balance> balances(Dcn dcn, @Nullable Dvn dvn, YearMonth month, Actor actor) {
    children.read(dcn, "caps.read", actor);
    if (dvn != null && vendors.find(dvn).isEmpty()) {
      throw Refusal.invalid(List.of(VendorRepository.UNKNOWN));
    }
    PaymentEdits edits = tables.on(actor.today());
    PaymentChecker checker =
        loadChecker.openForBalances(dcn, Stream.ofNullable(dvn).toList(), month, edits);
    return edits.balances(dcn, dvn, month, checker.factsOf(dcn, dvn, payment -> true));
  }

  List<ServiceMonth> history(Dcn dcn, Actor actor) {
    children.read(dcn, "history.read", actor);
    List<PlacementPeriod> stays = placements.current(dcn).stream().map(Placement::period).toList();
    return payments.where(new Where().and("dcn = ?", dcn)).stream()
        .collect(
            groupingBy(payment -> payment.line().serviceMonth(), TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(month -> ServiceMonth.of(month.getKey(), month.getValue(), stays))
        .toList();
  }
}
