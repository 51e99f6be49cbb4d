package org.casewell.payment.entry;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.casewell.payment.children.ChildRepository;
import org.casewell.payment.edits.PaymentLine;
import org.casewell.payment.ledger.Origin;
import org.casewell.payment.ledger.Payment;
import org.casewell.payment.ledger.PaymentRepository;
import org.casewell.payment.ledger.PaymentStatus;
import org.casewell.platform.access.Actor;
import org.casewell.platform.database.Where;
import org.casewell.platform.problem.Refusal;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Lets State Office delete a payment that is only entered, or adjust one that has been paid. */
@ApplicationScoped
@Transactional
class CorrectPayment {
  /** A correction to a paid payment. */
  @Schema(
      description =
          "A correction to a paid payment: what to add, or with minus signs what to take back.")
  public record Adjustment(
      @Min(-PaymentLine.MAX_UNITS)
          @Max(PaymentLine.MAX_UNITS)
          @Schema(
              description =
                  "Units to add or take back. When omitted: none, or all if all the money is taken back.",
              examples = "-2")
          @Nullable Integer units,
      @NotNull
          @Digits(integer = 8, fraction = 2)
          @Schema(
              description =
                  "Dollars to add or take back. Units and dollars cannot go opposite ways.",
              examples = "-90")
          BigDecimal amount,
      @NotBlank
          @Size(max = 2000)
          @Schema(description = "Why.", examples = "Two days were billed after the child left.")
          String reason) {}

  private final ChildRepository children;
  private final PaymentRepository payments;
  private final EnterPayment enterPayment;

  CorrectPayment(ChildRepository children, PaymentRepository payments, EnterPayment enterPayment) {
    this.children = children;
    this.payments = payments;
    this.enterPayment = enterPayment;
  }

  Payment delete(UUID id, @Nullable String reason, Actor actor) {
    Payment payment = lock(id);
    if (payment.status() == PaymentStatus.ENTERED) {
      payments.markDeleted(payment, reason, actor);
    } else if (payment.status() != PaymentStatus.DELETED) {
      throw Refusal.wrongState(
          "NOT_DELETABLE",
          "Only an ENTERED payment can be deleted, and this one is "
              + payment.status()
              + ". Paid money is corrected by an adjustment.");
    }
    return payments.load(id);
  }

  Payment adjust(UUID id, Adjustment adjustment, Actor actor) {
    BigDecimal amount = adjustment.amount();
    if (amount.signum() == 0 || requireNonNullElse(adjustment.units(), 0) * amount.signum() < 0) {
      throw Refusal.invalid("amount", "must not be zero, nor go the opposite way to units");
    }
    Payment paid = lock(id);
    if (paid.status() != PaymentStatus.PAID || paid.origin().adjusts() != null) {
      throw Refusal.wrongState(
          "NOT_ADJUSTABLE",
          "Only a PAID payment that is not itself an adjustment can be adjusted.");
    }
    // An increase that is only entered may yet be deleted, so a credit cannot draw on it.
    List<PaymentLine> settled =
        payments
            .where(
                new Where()
                    .and("dcn = ?", paid.line().dcn())
                    .and("? in (id, adjusts)", id)
                    .and("status in ('PENDING', 'PAID')"))
            .stream()
            .map(Payment::line)
            .toList();
    int netUnits = settled.stream().mapToInt(PaymentLine::units).sum();
    BigDecimal netAmount = settled.stream().map(PaymentLine::amount).reduce(ZERO, BigDecimal::add);
    if (netAmount.signum() == 0) {
      throw Refusal.wrongState(
          "NOT_ADJUSTABLE", "This payment was taken back in full. Enter a new one.");
    }
    int moneyLeft = netAmount.add(amount).signum();
    int units = requireNonNullElse(adjustment.units(), moneyLeft == 0 ? -netUnits : 0);
    if (netUnits + units < 0 || moneyLeft < 0) {
      throw Refusal.byRule(
          "MORE_THAN_PAID",
          "At most " + netUnits + " units and $" + netAmount + " can be taken back.");
    }
    if (units < 0 ? (netUnits + units == 0) != (moneyLeft == 0) : moneyLeft == 0 && netUnits > 0) {
      throw Refusal.invalid("units", "must all be taken back when all the money is, and only then");
    }
    return enterPayment.enterIfItPasses(
        paid.line().with(paid.line().form(), units, amount, false),
        Origin.adjustment(id, adjustment.reason()),
        null,
        actor);
  }

  private Payment lock(UUID id) {
    children.lock(payments.load(id).line().dcn());
    return payments.load(id);
  }
}
