package org.casewell.payment.inquiry;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.casewell.payment.edits.CitesPayments;
import org.casewell.payment.edits.EarlierPayment;
import org.casewell.payment.edits.PlacementPeriod;
import org.casewell.payment.ledger.Payment;
import org.casewell.payment.ledger.PaymentStatus;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** One month of a child's payment history. */
@Schema(description = "One month of a child's payment history.")
public record ServiceMonth(
    @Schema(description = "The service month.") YearMonth month,
    @Schema(description = "Dollars paid, net of adjustments.") BigDecimal paid,
    @Schema(description = "Dollars entered or pending.") BigDecimal awaiting,
    @Schema(description = "The child's days in each type of placement.")
        Map<String, Integer> placementDays,
    @Schema(description = "Every payment, refused and deleted ones too, in order of entry.")
        List<Payment> payments)
    implements CitesPayments<ServiceMonth> {

  static ServiceMonth of(YearMonth month, List<Payment> payments, List<PlacementPeriod> stays) {
    var days = new TreeMap<String, Integer>();
    stays.stream()
        .filter(period -> period.daysIn(month) > 0)
        .forEach(period -> days.merge(period.type(), period.daysIn(month), Integer::sum));
    return new ServiceMonth(
        month,
        sum(payments, Set.of(PaymentStatus.PAID)),
        sum(payments, Set.of(PaymentStatus.ENTERED, PaymentStatus.PENDING)),
        days,
        payments);
  }

  private static BigDecimal sum(List<Payment> payments, Set<PaymentStatus> statuses) {
    return payments.stream()
        .filter(payment -> statuses.contains(payment.status()))
        .map(payment -> payment.line().amount())
        .reduce(ZERO, BigDecimal::add);
  }

  @Override
  public Stream<EarlierPayment> cited() {
    return payments.stream().flatMap(Payment::cited);
  }

  @Override
  public ServiceMonth citingOnly(Predicate<EarlierPayment> shown) {
    return new ServiceMonth(
        month,
        paid,
        awaiting,
        placementDays,
        payments.stream().map(payment -> payment.citingOnly(shown)).toList());
  }
}
