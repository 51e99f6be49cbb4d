package org.casewell.eligibility.programs.premium;

import static java.math.BigDecimal.ZERO;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.eligibility.programs.premium.PremiumEntry.EntryKind;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(
    description =
        "What is charged and paid. The entries always add up to the months' charges less the payments, which go to the oldest month first.")
public record PremiumLedger(
    @Schema(description = "The months that have been billed, oldest first.")
        List<PremiumMonth> months,
    @Schema(description = "Every line, in order.") List<PremiumEntry> entries) {
  static final PremiumLedger EMPTY = new PremiumLedger(List.of(), List.of());

  @JsonProperty(access = JsonProperty.Access.READ_ONLY)
  @Schema(description = "What is owed; negative for a credit.", examples = "20.00")
  public BigDecimal balance() {
    return sum(entries.stream()).setScale(2);
  }

  Optional<PremiumMonth> find(YearMonth month) {
    return months.stream().filter(billed -> billed.month().equals(month)).findFirst();
  }

  /** Adds or replaces a month, and enters whatever that changes of its charge. */
  PremiumLedger put(PremiumMonth month, EntryKind kind, LocalDate today) {
    BigDecimal more =
        month.charged().subtract(find(month.month()).map(PremiumMonth::charged).orElse(ZERO));
    Stream<PremiumMonth> all =
        Stream.concat(
            months.stream().filter(other -> !other.month().equals(month.month())),
            Stream.of(month));
    var changed = new PremiumLedger(all.sorted(comparing(PremiumMonth::month)).toList(), entries);
    return more.signum() == 0
        ? changed
        : changed.enter(new PremiumEntry(today, kind, month.month(), more, null));
  }

  PremiumLedger enter(PremiumEntry entry) {
    return new PremiumLedger(months, Stream.concat(entries.stream(), Stream.of(entry)).toList());
  }

  Optional<PremiumEntry> entry(EntryKind kind, String reference) {
    return entries.stream()
        .filter(entry -> entry.kind() == kind && reference.equals(entry.reference()))
        .findFirst();
  }

  /**
   * What is left of a month's charge, by the payments that had arrived on a day and have not been
   * returned.
   */
  BigDecimal unpaid(PremiumMonth month, LocalDate asOf) {
    Stream<PremiumEntry> payments =
        entries.stream()
            .filter(entry -> entry.kind() == EntryKind.PAYMENT && !entry.on().isAfter(asOf))
            .filter(entry -> !isReturned(requireNonNull(entry.reference())));
    BigDecimal owed =
        months.stream()
            .filter(billed -> !billed.month().isAfter(month.month()))
            .map(PremiumMonth::charged)
            .reduce(ZERO, BigDecimal::add);
    return owed.add(sum(payments)).max(ZERO).min(month.charged()).setScale(2);
  }

  /** The months whose grace period had run out on one day, and which were unpaid on another. */
  List<PremiumMonth> overdue(int graceDays, LocalDate on, LocalDate paidBy) {
    return months.stream()
        .filter(
            month ->
                month.dueOn().plusDays(graceDays).isBefore(on)
                    && unpaid(month, paidBy).signum() > 0)
        .toList();
  }

  boolean isReturned(String reference) {
    return entry(EntryKind.PAYMENT_RETURNED, reference).isPresent();
  }

  private static BigDecimal sum(Stream<PremiumEntry> lines) {
    return lines.map(PremiumEntry::amount).reduce(ZERO, BigDecimal::add);
  }
}
