package org.casewell.payment.exceptions;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.casewell.events.MemberResult.Result.APPROVED;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import org.casewell.payment.children.ChildRepository;
import org.casewell.payment.edits.EditKind;
import org.casewell.payment.edits.FailedEdit;
import org.casewell.payment.edits.Form;
import org.casewell.payment.edits.PaymentLine;
import org.casewell.payment.entry.EnterPayment;
import org.casewell.payment.exceptions.CapException.ExceptionStatus;
import org.casewell.payment.ledger.Payment;
import org.casewell.payment.ledger.PaymentRepository;
import org.casewell.platform.access.Actor;
import org.casewell.platform.access.Roles;
import org.casewell.platform.database.Where;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Takes a request to pay past a cap through its steps: a worker asks, Area Office approves, and
 * Central Office's approval enters the payment. These must be three different people.
 */
@ApplicationScoped
@Transactional
class ProcessExceptionRequest {
  /** The exception as it now stands, and the edits that kept a last approval from entering it. */
  record Reviewed(CapException exception, List<FailedEdit> failedEdits) {}

  private final ChildRepository children;
  private final PaymentRepository payments;
  private final CapExceptionRepository exceptions;
  private final EnterPayment enterPayment;

  ProcessExceptionRequest(
      ChildRepository children,
      PaymentRepository payments,
      CapExceptionRepository exceptions,
      EnterPayment enterPayment) {
    this.children = children;
    this.payments = payments;
    this.exceptions = exceptions;
    this.enterPayment = enterPayment;
  }

  CapException request(UUID paymentId, ExceptionRequest request, Actor actor) {
    Payment payment = payments.load(paymentId);
    children.lock(payment.line().dcn());
    if (!payment.status().failed()) {
      throw Refusal.wrongState(
          "NOT_REFUSED",
          "An exception starts from a refused payment, and this one is " + payment.status() + ".");
    }
    List<String> failedCaps =
        payment.failedEdits().stream()
            .filter(edit -> edit.kind() == EditKind.CAP)
            .map(FailedEdit::edit)
            .toList();
    if (failedCaps.isEmpty()
        || payment.failedEdits().stream().anyMatch(edit -> edit.kind() == EditKind.DUPLICATE)) {
      throw Refusal.byRule(
          "NOT_LIFTABLE", "An exception lifts caps only, and never the duplicate check.");
    }
    List<String> caps = requireNonNullElse(request.caps(), failedCaps);
    if (!failedCaps.containsAll(caps)) {
      throw Refusal.invalid(
          "caps", "must be among those that the payment failed: " + String.join(", ", failedCaps));
    }
    if (exceptions.isOpenOrApprovedFor(paymentId)) {
      throw Refusal.wrongState(
          "EXCEPTION_EXISTS", "This payment already has an exception that is open or approved.");
    }
    if (!request.verified()
        && payment.failedEdits().stream().anyMatch(edit -> edit.kind() == EditKind.VERIFY)) {
      throw Refusal.invalid(
          "verified", "must be true, because the payment failed the VERIFY edit too");
    }
    Unpaid unpaid = unpaidPartOf(payment);
    var asked =
        new Unpaid(
            requireNonNullElse(request.units(), unpaid.units()),
            requireNonNullElse(request.amount(), unpaid.amount()));
    unpaid.require(asked);
    var blank =
        new CapException(
            UUID.randomUUID(),
            ExceptionStatus.AWAITING_AREA_OFFICE,
            payment,
            caps,
            asked.units(),
            asked.amount(),
            request.verified(),
            List.of(),
            null);
    return exceptions.save(
        blank.after(ExceptionStatus.AWAITING_AREA_OFFICE, actor, request.reason(), null), actor);
  }

  /** Central Office's approval enters the payment, under every edit but the lifted caps. */
  Reviewed approve(UUID id, @Nullable String reason, Predicate<String> hasRole, Actor actor) {
    CapException exception = takeTurn(id, hasRole, actor);
    if (exception.status() == ExceptionStatus.AWAITING_AREA_OFFICE) {
      return new Reviewed(
          exceptions.save(
              exception.after(ExceptionStatus.AWAITING_CENTRAL_OFFICE, actor, reason, null), actor),
          List.of());
    }
    Payment refused = exception.payment();
    unpaidPartOf(refused).require(new Unpaid(exception.units(), exception.amount()));
    CapException.ExceptionStep request = exception.steps().get(0);
    PaymentLine line = refused.line();
    Payment payment =
        enterPayment.enterIfItPasses(
            line.with(
                Form.CS65,
                exception.units(),
                exception.amount(),
                line.verified() || exception.verified()),
            refused.origin().underException(id, exception.caps(), requireNonNull(request.reason())),
            requireNonNullElse(refused.verifiedBy(), request.by()),
            actor);
    return payment.status().counts()
        ? new Reviewed(
            exceptions.save(
                exception.after(ExceptionStatus.APPROVED, actor, reason, payment.id()), actor),
            List.of())
        : new Reviewed(exception, payment.failedEdits());
  }

  CapException decline(UUID id, String reason, Predicate<String> hasRole, Actor actor) {
    return exceptions.save(
        takeTurn(id, hasRole, actor).after(ExceptionStatus.DECLINED, actor, reason, null), actor);
  }

  /** Locks the exception, once it is this office's turn and this person has had no part in it. */
  private CapException takeTurn(UUID id, Predicate<String> hasRole, Actor actor) {
    children.lock(exceptions.load(id).payment().line().dcn());
    CapException exception = exceptions.load(id);
    boolean theirTurn =
        switch (exception.status()) {
          case AWAITING_AREA_OFFICE -> hasRole.test(Roles.AREA_OFFICE);
          case AWAITING_CENTRAL_OFFICE -> hasRole.test(Roles.CENTRAL_OFFICE);
          case APPROVED, DECLINED -> false;
        };
    if (!theirTurn) {
      throw Refusal.wrongState("NOT_YOUR_TURN", "This exception is " + exception.status() + ".");
    }
    if (exception.steps().stream().anyMatch(step -> step.by().equals(actor.user()))) {
      throw Refusal.byRule(
          "SAME_PERSON",
          "The request and its two decisions need three different people, and this user has already had a part in it.");
    }
    return exception;
  }

  /**
   * A refused payment less what has been entered for its service since: an invoice is usually
   * entered again for what the cap has left, and most capped codes have no duplicate check. Another
   * exception counts when it is for a like line, as after a retry.
   */
  private Unpaid unpaidPartOf(Payment refused) {
    PaymentLine line = refused.line();
    List<PaymentLine> since =
        payments
            .where(
                new Where()
                    .and("dcn = ?", line.dcn())
                    .and("service_month = ?", line.serviceMonth())
                    .and("dvn = ?", line.dvn())
                    .and("service_code = ?", line.serviceCode())
                    .and("adjusts is null")
                    .and("seq > (select seq from payment where id = ?)", refused.id()))
            .stream()
            .filter(
                payment ->
                    payment.status().counts()
                        && (line.reference() == null
                            || line.reference().equals(payment.line().reference())))
            .filter(
                payment ->
                    payment.origin().exceptionId() == null
                        || exceptions
                            .load(payment.origin().exceptionId())
                            .payment()
                            .line()
                            .isLike(line))
            .map(Payment::line)
            .toList();
    return new Unpaid(
        Math.max(0, line.units() - since.stream().mapToInt(PaymentLine::units).sum()),
        since.stream()
            .map(PaymentLine::amount)
            .reduce(line.amount(), BigDecimal::subtract)
            .max(ZERO));
  }

  private record Unpaid(int units, BigDecimal amount) {
    void require(Unpaid asked) {
      if (amount.signum() == 0 || asked.units > units || asked.amount.compareTo(amount) > 0) {
        throw Refusal.wrongState(
            "MORE_THAN_UNPAID",
            "After what has been entered for this service since it was refused, "
                + units
                + " units and $"
                + amount
                + " are unpaid. Ask for no more than that, or enter a separate service with a reference of its own.");
      }
    }
  }
}
