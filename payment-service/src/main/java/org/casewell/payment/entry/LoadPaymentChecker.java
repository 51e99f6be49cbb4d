package org.casewell.payment.entry;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.casewell.payment.authorizations.Authorization;
import org.casewell.payment.authorizations.AuthorizationRepository;
import org.casewell.payment.children.Child;
import org.casewell.payment.children.ChildRepository;
import org.casewell.payment.edits.Dcn;
import org.casewell.payment.edits.Dvn;
import org.casewell.payment.edits.Form;
import org.casewell.payment.edits.HistoryNeeded;
import org.casewell.payment.edits.PaymentEdits;
import org.casewell.payment.edits.PaymentLine;
import org.casewell.payment.ledger.Payment;
import org.casewell.payment.ledger.PaymentRepository;
import org.casewell.payment.placements.Placement;
import org.casewell.payment.placements.PlacementRepository;
import org.casewell.payment.vendors.Vendor;
import org.casewell.payment.vendors.VendorRepository;
import org.casewell.platform.database.Query;
import org.casewell.platform.database.Results;
import org.casewell.platform.database.Sql;

/**
 * Locks and loads what a {@link PaymentChecker} needs, in one round trip. It locks the children by
 * number, then the vendors that have a cap of their own, by number. One order for everyone means no
 * deadlock, and unrelated children share no lock.
 */
@Singleton
public class LoadPaymentChecker {
  /** Why the lines are checked. */
  public enum Use {
    /** To store payments: locks are held until the transaction ends. */
    ENTRY,
    /** The same, with refused and deleted payments too, to recognise rows sent before. */
    IMPORT,
    /** Only to look: no locks. */
    TRIAL,
    /** An import's dry run. */
    IMPORT_TRIAL;

    boolean locks() {
      return this == ENTRY || this == IMPORT;
    }

    boolean seesRefused() {
      return this == IMPORT || this == IMPORT_TRIAL;
    }
  }

  /** Which children, vendors and months to load. */
  private record Scope(
      Set<Dcn> dcns,
      Set<Dvn> dvns,
      List<Dvn> cappedVendors,
      YearMonth first,
      YearMonth last,
      boolean invoices) {}

  private final Sql sql;

  LoadPaymentChecker(Sql sql) {
    this.sql = sql;
  }

  public PaymentChecker open(List<PaymentLine> lines, PaymentEdits edits, Use use) {
    HistoryNeeded needed = edits.historyNeededFor(lines);
    List<Dvn> capped =
        lines.stream()
            .filter(line -> needed.vendorCodes().contains(line.serviceCode()))
            .map(PaymentLine::dvn)
            .distinct()
            .sorted(comparing(Dvn::text))
            .toList();
    List<YearMonth> months = lines.stream().map(PaymentLine::serviceMonth).toList();
    return load(
        new Scope(
            lines.stream().map(PaymentLine::dcn).collect(toSet()),
            lines.stream().map(PaymentLine::dvn).collect(toSet()),
            capped,
            Collections.min(months),
            Collections.max(months),
            lines.stream().anyMatch(line -> line.form() == Form.CS65A)),
        edits,
        needed,
        use);
  }

  /** A checker from which every cap of one child and month can be read. */
  public PaymentChecker openForBalances(
      Dcn dcn, List<Dvn> dvns, YearMonth month, PaymentEdits edits) {
    return load(
        new Scope(Set.of(dcn), Set.of(), dvns, month, month, false),
        edits,
        edits.historyNeededForAll(),
        Use.TRIAL);
  }

  /** The locks and then the reads, in one round trip. */
  private PaymentChecker load(Scope scope, PaymentEdits edits, HistoryNeeded needed, Use use) {
    YearMonth first = scope.first().minusMonths(needed.months() - 1L);
    YearMonth last = scope.last().plusMonths(needed.months() - 1L);
    Query<Child> children = ChildRepository.select(scope.dcns(), use.locks());
    Query<Vendor> vendors = VendorRepository.select(scope.dvns());
    Query<Payment> ofChildren =
        PaymentRepository.ofChildren(scope.dcns(), first, last, use.seesRefused());
    Query<Payment> ofVendors =
        PaymentRepository.ofVendors(scope.cappedVendors(), needed.vendorCodes(), first, last);
    Query<Placement> placements = PlacementRepository.ofChildren(scope.dcns());
    Query<Authorization> authorizations = AuthorizationRepository.ofChildren(scope.dcns());

    var queries = new ArrayList<Query<?>>(List.of(children));
    if (use.locks()) {
      scope.cappedVendors().forEach(dvn -> queries.add(Sql.locking("vendor caps " + dvn)));
    }
    queries.addAll(List.of(vendors, ofChildren));
    if (!scope.cappedVendors().isEmpty()) {
      queries.add(ofVendors);
    }
    if (needed.placements()) {
      queries.add(placements);
    }
    if (scope.invoices()) {
      queries.add(authorizations);
    }
    Results found = sql.together(queries);

    var checker =
        new PaymentChecker(
            edits,
            needed,
            found.of(children),
            found.of(vendors),
            found.of(placements),
            found.of(authorizations));
    found.of(ofChildren).forEach(checker::addForChild);
    found.of(ofVendors).forEach(checker::addForVendor);
    return checker;
  }
}
