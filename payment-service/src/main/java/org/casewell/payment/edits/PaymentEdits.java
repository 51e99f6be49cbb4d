package org.casewell.payment.edits;

import static java.util.stream.Collectors.toSet;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The edits in force on one day of entry. An edit is a check that a payment must pass, such as a
 * cap or the duplicate check. It reads no database and stores nothing.
 */
public final class PaymentEdits {
  private final List<Cap> caps;
  private final List<PairedPaymentEdit> pairedEdits;
  private final Map<ServiceCode, ProgramArea> areas;
  private final Set<ServiceCode> freeOfDuplicateCheck;

  /** Null while there is no standard duplicate check. */
  private final @Nullable String duplicateCitation;

  private final boolean invoiceNeedsAuthorization;

  PaymentEdits(
      List<Cap> caps,
      List<PairedPaymentEdit> pairedEdits,
      Map<ServiceCode, ProgramArea> areas,
      Set<ServiceCode> freeOfDuplicateCheck,
      @Nullable String duplicateCitation,
      boolean invoiceNeedsAuthorization) {
    this.caps = caps;
    this.pairedEdits = pairedEdits;
    this.areas = areas;
    this.freeOfDuplicateCheck = freeOfDuplicateCheck;
    this.duplicateCitation = duplicateCitation;
    this.invoiceNeedsAuthorization = invoiceNeedsAuthorization;
  }

  /** What is wrong with stating this code in this area, if anything. */
  public Optional<String> wrongArea(ServiceCode code, ProgramArea stated) {
    return Optional.ofNullable(areas.get(code))
        .filter(area -> area != stated)
        .map(area -> "must be " + area + " for the service code " + code);
  }

  /** Every edit that a new payment fails, leaving out the caps that an exception has lifted. */
  public List<FailedEdit> test(PaymentLine line, ChildFacts facts, Collection<String> liftedCaps) {
    var failed = new ArrayList<FailedEdit>();
    if (!freeOfDuplicateCheck.contains(line.serviceCode())) {
      duplicate(line, facts, facts::stands).ifPresent(failed::add);
    }
    failed.addAll(overCaps(line, facts, cap -> !liftedCaps.contains(cap.name())));
    InvoiceEdit.test(line, facts, invoiceNeedsAuthorization).ifPresent(failed::add);
    pairedEdits.forEach(pairedEdit -> pairedEdit.test(line, facts).ifPresent(failed::add));
    facts.coverage().test(line).ifPresent(failed::add);
    return failed;
  }

  /**
   * An adjustment must fit the caps and an invoice's authorization, and must not repeat another of
   * the same payment.
   */
  public List<FailedEdit> testAdjustment(
      PaymentLine line, UUID adjusts, ChildFacts facts, Collection<String> liftedCaps) {
    List<FailedEdit> failed =
        Stream.concat(
                duplicate(
                    line,
                    facts,
                    payment ->
                        adjusts.equals(payment.adjusts())
                            && payment.line().units().equals(line.units()))
                    .stream(),
                overCaps(line, facts, cap -> !liftedCaps.contains(cap.name())).stream())
            .collect(Collectors.toCollection(ArrayList::new));
    facts
        .coverage()
        .test(line)
        .filter(edit -> edit.kind() == EditKind.AFTER_DEATH && line.amount().signum() > 0)
        .ifPresent(failed::add);
    InvoiceEdit.test(line, facts, false)
        .filter(edit -> edit.kind() == EditKind.CAP)
        .ifPresent(failed::add);
    return failed;
  }

  /** The caps that a planned invoice would pass. Future placements are unknown, and left out. */
  public List<FailedEdit> testPlanned(PaymentLine line, ChildFacts facts) {
    return overCaps(line, facts, cap -> !(cap.limit() instanceof CapLimit.PlacementDays));
  }

  /** Every cap's balance; without a vendor, only those that do not depend on one. */
  public List<Balance> balances(Dcn dcn, @Nullable Dvn dvn, YearMonth month, ChildFacts facts) {
    return caps.stream()
        .filter(cap -> dvn != null || !cap.perVendor())
        .map(cap -> cap.balance(dcn, dvn, month, facts))
        .toList();
  }

  /** Whether the line can be paid only after another payment. */
  public boolean dependsOnAnother(PaymentLine line) {
    return pairedEdits.stream()
        .anyMatch(
            pairedEdit ->
                pairedEdit.kind() == EditKind.NEEDS_RESIDENTIAL_PAYMENT
                    && pairedEdit.codes().contains(line.serviceCode()));
  }

  public HistoryNeeded historyNeededFor(Collection<PaymentLine> lines) {
    return historyNeeded(
        caps.stream().filter(cap -> lines.stream().anyMatch(cap::appliesTo)).toList());
  }

  public HistoryNeeded historyNeededForAll() {
    return historyNeeded(caps);
  }

  private static HistoryNeeded historyNeeded(List<Cap> caps) {
    return new HistoryNeeded(
        caps.stream().mapToInt(Cap::months).max().orElse(1),
        caps.stream()
            .filter(cap -> !cap.perChild())
            .flatMap(cap -> cap.codes().stream())
            .collect(toSet()),
        caps.stream().anyMatch(cap -> cap.limit() instanceof CapLimit.PlacementDays));
  }

  private List<FailedEdit> overCaps(PaymentLine line, ChildFacts facts, Predicate<Cap> inForce) {
    return caps.stream()
        .filter(cap -> cap.appliesTo(line) && inForce.test(cap))
        .flatMap(cap -> cap.test(line, facts).stream())
        .toList();
  }

  /** The standard check: the same child, vendor, service month, service code and total amount. */
  private Optional<FailedEdit> duplicate(
      PaymentLine line, ChildFacts facts, Predicate<CountedPayment> comparable) {
    if (duplicateCitation == null) {
      return Optional.empty();
    }
    List<CountedPayment> same =
        facts.ofSameMonth(line).stream()
            .filter(
                payment ->
                    payment.line().dvn().equals(line.dvn())
                        && payment.line().serviceCode().equals(line.serviceCode())
                        && payment.line().amount().compareTo(line.amount()) == 0
                        && comparable.test(payment))
            .toList();
    return same.isEmpty()
        ? Optional.empty()
        : Optional.of(
            FailedEdit.of(
                EditKind.DUPLICATE,
                "duplicate",
                "A payment for the same child, vendor, service month, service code and amount has already been entered.",
                duplicateCitation,
                same));
  }
}
