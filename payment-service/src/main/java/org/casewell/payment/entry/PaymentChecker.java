package org.casewell.payment.entry;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.casewell.payment.authorizations.Authorization;
import org.casewell.payment.children.Child;
import org.casewell.payment.children.ChildDetails;
import org.casewell.payment.children.ChildRepository;
import org.casewell.payment.children.ChildScope;
import org.casewell.payment.edits.ChildFacts;
import org.casewell.payment.edits.CountedPayment;
import org.casewell.payment.edits.Dcn;
import org.casewell.payment.edits.Dvn;
import org.casewell.payment.edits.FailedEdit;
import org.casewell.payment.edits.Form;
import org.casewell.payment.edits.HistoryNeeded;
import org.casewell.payment.edits.PaymentEdits;
import org.casewell.payment.edits.PaymentLine;
import org.casewell.payment.edits.PlacementPeriod;
import org.casewell.payment.edits.ServiceCode;
import org.casewell.payment.ledger.Origin;
import org.casewell.payment.ledger.Payment;
import org.casewell.payment.ledger.PaymentIds;
import org.casewell.payment.ledger.PaymentStatus;
import org.casewell.payment.ledger.Progress;
import org.casewell.payment.placements.Placement;
import org.casewell.payment.vendors.Vendor;
import org.casewell.payment.vendors.VendorRepository;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Fault;
import org.jspecify.annotations.Nullable;

/**
 * Checks payment lines against the edits, in memory. It holds the children, vendors and earlier
 * payments that {@link LoadPaymentChecker} loaded for those lines. Stores nothing.
 */
public final class PaymentChecker {
  private final PaymentEdits edits;
  private final Map<Dcn, Child> children;
  private final Map<Dvn, Vendor> vendors;
  private final Map<Dcn, List<PlacementPeriod>> stays;
  private final Map<Dcn, List<Authorization>> authorizations;
  private final Set<ServiceCode> vendorCodes;
  private final Map<Dcn, List<Payment>> byChild = new HashMap<>();
  private final Map<Dvn, List<Payment>> byVendor = new HashMap<>();

  PaymentChecker(
      PaymentEdits edits,
      HistoryNeeded needed,
      List<Child> children,
      List<Vendor> vendors,
      List<Placement> placements,
      List<Authorization> authorizations) {
    this.edits = edits;
    this.vendorCodes = needed.vendorCodes();
    this.children = children.stream().collect(toMap(Child::dcn, child -> child));
    this.vendors = vendors.stream().collect(toMap(Vendor::dvn, vendor -> vendor));
    this.stays =
        placements.stream()
            .collect(
                groupingBy(
                    Placement::dcn, Collectors.mapping(Placement::period, Collectors.toList())));
    this.authorizations =
        authorizations.stream().collect(groupingBy(authorization -> authorization.terms().dcn()));
  }

  /** What makes a typed or imported line bad input. */
  public List<Fault> faultsOf(PaymentLine line, Actor actor) {
    if (countyOf(line.dcn())
        .filter(county -> !ChildScope.holds(actor.scope(), county))
        .isPresent()) {
      return List.of(ChildScope.OUTSIDE);
    }
    var faults = new ArrayList<Fault>();
    if (!children.containsKey(line.dcn())) {
      faults.add(ChildRepository.UNKNOWN);
    }
    if (!vendors.containsKey(line.dvn())) {
      faults.add(VendorRepository.UNKNOWN);
    }
    edits
        .wrongArea(line.serviceCode(), line.programArea())
        .ifPresent(message -> faults.add(new Fault("programArea", message)));
    return faults;
  }

  /** The payment that this line becomes. It counts against later lines only once it is added. */
  public Payment check(PaymentLine line, Origin origin, @Nullable String verifiedBy, Actor actor) {
    List<FailedEdit> failed = test(line, origin, other -> true);
    // A credit frees part of a cap at once. It skips ENTERED so that it can never be deleted.
    boolean credit = line.amount().signum() < 0 || line.units() < 0;
    PaymentStatus status =
        !failed.isEmpty()
            ? PaymentStatus.REJECTED
            : credit ? PaymentStatus.PENDING : PaymentStatus.ENTERED;
    ChildDetails child = requireNonNull(children.get(line.dcn())).details();
    Optional<Authorization> drawnOn =
        authorizations.getOrDefault(line.dcn(), List.of()).stream()
            .filter(
                authorization ->
                    line.form() == Form.CS65A
                        && authorization.terms().isFor(line.dcn(), line.dvn(), line.serviceCode())
                        && authorization.terms().covers(line.serviceMonth()))
            .findFirst();
    return new Payment(
        PaymentIds.next(),
        status,
        line,
        failed,
        child.county(),
        drawnOn.map(Authorization::worker).orElse(requireNonNullElse(child.worker(), actor.user())),
        actor.today(),
        actor.user(),
        line.verified() ? verifiedBy : null,
        drawnOn.map(Authorization::id).orElse(null),
        origin,
        Progress.onEntry(status, actor.today()));
  }

  /** A line that another system has paid. */
  public Payment paidElsewhere(PaymentLine line, Origin origin, Actor actor) {
    ChildDetails child = requireNonNull(children.get(line.dcn())).details();
    return new Payment(
        PaymentIds.next(),
        PaymentStatus.PAID,
        line,
        List.of(),
        child.county(),
        requireNonNullElse(child.worker(), actor.user()),
        actor.today(),
        actor.user(),
        null,
        null,
        origin,
        Progress.onEntry(PaymentStatus.PAID, actor.today()));
  }

  /** The edits that a line fails, counting only some of the loaded payments. */
  public List<FailedEdit> test(PaymentLine line, Origin origin, Predicate<Payment> counted) {
    ChildFacts facts = factsOf(line.dcn(), line.dvn(), counted);
    return origin.adjusts() == null
        ? edits.test(line, facts, origin.lifted())
        : edits.testAdjustment(line, origin.adjusts(), facts, origin.lifted());
  }

  public void add(Payment payment) {
    addForChild(payment);
    addForVendor(payment);
  }

  public void addForChild(Payment payment) {
    byChild.computeIfAbsent(payment.line().dcn(), dcn -> new ArrayList<>()).add(payment);
  }

  public void addForVendor(Payment payment) {
    if (vendorCodes.contains(payment.line().serviceCode())) {
      byVendor.computeIfAbsent(payment.line().dvn(), dvn -> new ArrayList<>()).add(payment);
    }
  }

  /** The child's loaded payments, in order of entry. */
  public List<Payment> paymentsOf(Dcn dcn) {
    return byChild.getOrDefault(dcn, List.of());
  }

  /** The vendor's payments under its own caps, in order of entry. */
  public List<Payment> paymentsTo(Dvn dvn) {
    return byVendor.getOrDefault(dvn, List.of());
  }

  /** The county that is responsible for the child now, if the child is known. */
  Optional<String> countyOf(Dcn dcn) {
    return Optional.ofNullable(children.get(dcn)).map(child -> child.details().county());
  }

  public Vendor vendor(Dvn dvn) {
    return requireNonNull(vendors.get(dvn));
  }

  public ChildFacts factsOf(Dcn dcn, @Nullable Dvn dvn, Predicate<Payment> counted) {
    List<CountedPayment> payments =
        Stream.concat(
                paymentsOf(dcn).stream(),
                Stream.ofNullable(dvn)
                    .flatMap(vendor -> paymentsTo(vendor).stream())
                    .filter(payment -> !payment.line().dcn().equals(dcn)))
            .filter(payment -> payment.status().counts() && counted.test(payment))
            .map(Payment::counted)
            .toList();
    return new ChildFacts(
        requireNonNull(children.get(dcn)).details().birthDate(),
        payments,
        stays.getOrDefault(dcn, List.of()),
        authorizations.getOrDefault(dcn, List.of()).stream().map(Authorization::terms).toList(),
        requireNonNull(children.get(dcn)).coverage());
  }
}
