package org.casewell.payment.edits;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A limit on the units or dollars that may be paid under some service codes together, such as 12
 * units of crisis intervention in any 12 months.
 *
 * @param codes empty when the cap takes every code of {@code area}
 * @param months the length of the rolling window; 1 for the service month alone
 */
record Cap(
    String name,
    List<ServiceCode> codes,
    @Nullable ProgramArea area,
    CapLimit limit,
    boolean perChild,
    boolean perVendor,
    int months,
    String citation) {

  private record Window(YearMonth first, YearMonth last, BigDecimal used) {
    boolean holds(CountedPayment payment) {
      YearMonth month = payment.line().serviceMonth();
      return !month.isBefore(first) && !month.isAfter(last);
    }
  }

  boolean appliesTo(PaymentLine line) {
    return codes.isEmpty() ? line.programArea() == area : codes.contains(line.serviceCode());
  }

  /** A line that asks for none of what this cap measures always passes it. */
  Optional<FailedEdit> test(PaymentLine line, ChildFacts facts) {
    List<CountedPayment> counted = counted(line.dcn(), line.dvn(), facts);
    Window fullest = fullest(line.serviceMonth(), counted);
    boolean passes =
        measure(line).signum() <= 0
            || fullest
                    .used()
                    .add(measure(line))
                    .compareTo(limit.forMonth(line.serviceMonth(), facts))
                <= 0;
    return passes
        ? Optional.empty()
        : Optional.of(balance(line.dcn(), line.dvn(), line.serviceMonth(), facts).exceeded());
  }

  Balance balance(Dcn dcn, @Nullable Dvn dvn, YearMonth month, ChildFacts facts) {
    List<CountedPayment> counted = counted(dcn, dvn, facts);
    Window fullest = fullest(month, counted);
    BigDecimal allowed = limit.forMonth(month, facts);
    BigDecimal left = allowed.subtract(fullest.used()).max(ZERO);
    List<String> listed = codes.stream().map(ServiceCode::text).toList();
    String message =
        "The limit for %s is %s%s for each %s in %s. Used %s: %s. Left: %s."
            .formatted(
                codes.isEmpty() ? "program area " + area : String.join(", ", listed),
                quantity(allowed),
                limit.basis(month, facts),
                (perChild && perVendor) ? "child and vendor" : perChild ? "child" : "vendor",
                months == 1 ? "a month" : "any " + months + " months",
                months == 1
                    ? "in " + month
                    : "from " + fullest.first() + " through " + fullest.last(),
                quantity(fullest.used()),
                quantity(left));
    return new Balance(
        name,
        listed,
        message,
        citation,
        allowed,
        fullest.used(),
        limit.isMoney() ? null : left.intValue(),
        limit.isMoney() ? left.setScale(2) : null,
        EarlierPayment.of(counted.stream().filter(fullest::holds).toList()));
  }

  private List<CountedPayment> counted(Dcn dcn, @Nullable Dvn dvn, ChildFacts facts) {
    return facts.payments().stream()
        .filter(
            payment ->
                appliesTo(payment.line())
                    && (!perChild || payment.line().dcn().equals(dcn))
                    && (!perVendor || payment.line().dvn().equals(dvn)))
        .toList();
  }

  /** Every window that holds the month is tried, so a back-dated payment cannot slip under. */
  private Window fullest(YearMonth month, List<CountedPayment> counted) {
    return IntStream.range(0, months)
        .mapToObj(ahead -> window(month.plusMonths(ahead), counted))
        .reduce((fullest, next) -> next.used().compareTo(fullest.used()) > 0 ? next : fullest)
        .orElseThrow();
  }

  private Window window(YearMonth last, List<CountedPayment> counted) {
    var empty = new Window(last.minusMonths(months - 1L), last, ZERO);
    return new Window(
        empty.first(),
        last,
        counted.stream()
            .filter(empty::holds)
            .map(payment -> measure(payment.line()))
            .reduce(ZERO, BigDecimal::add));
  }

  private BigDecimal measure(PaymentLine line) {
    return limit.isMoney() ? line.amount() : BigDecimal.valueOf(line.units());
  }

  private String quantity(BigDecimal figure) {
    return limit.isMoney()
        ? NumberFormat.getCurrencyInstance(Locale.US).format(figure)
        : figure + (figure.intValue() == 1 ? " unit" : " units");
  }
}
