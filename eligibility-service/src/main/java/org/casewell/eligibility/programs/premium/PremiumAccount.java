package org.casewell.eligibility.programs.premium;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecord;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.coverage.Timeline;
import org.casewell.platform.stored.Stored;
import org.casewell.policy.Policy;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.tables.PremiumPlan;
import org.casewell.rules.tables.ProgramSettings;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "One member's premiums in one program, from one application on.")
@Stored("premium-account")
public record PremiumAccount(
    @Schema(description = "The account's id.") UUID id,
    @Schema(description = "The case.") CaseId caseId,
    @Schema(description = "The member's ref.", examples = "ana") String person,
    @Schema(description = "The program.") CoverageProgram program,
    @Schema(description = "The day of the application that it belongs to.") LocalDate appliedOn,
    @Schema(
            description =
                "Whether the amount is a worker's. Otherwise it follows the policy's table.")
        boolean byWorker,
    @Schema(
            description =
                "The premium from each month on, oldest first. Before the first there is none.")
        List<PremiumRate> rates,
    @Schema(description = "An increase that waits for its letter to be mailed.", nullable = true)
        @Nullable Increase increase,
    @Schema(description = "What is charged and paid.") PremiumLedger ledger)
    implements CaseRecord {
  @Schema(description = "A premium from a month on.")
  public record PremiumRate(
      @Schema(description = "The first month.") YearMonth from,
      @Schema(description = "Dollars a month.", examples = "20.00") BigDecimal amount) {}

  @Schema(description = "A higher premium. It starts with the first month after its notice period.")
  public record Increase(
      @Schema(description = "Its id, which its letter carries.") UUID id,
      @Schema(description = "Dollars a month.", examples = "40.00") BigDecimal amount,
      @Schema(description = "The day it was proposed.") LocalDate proposedOn) {}

  static final BigDecimal NOTHING = ZERO.setScale(2);

  static PremiumAccount open(Member member, CoverageProgram program) {
    return new PremiumAccount(
        UUID.randomUUID(),
        member.caseId(),
        member.ref(),
        program,
        member.appliedOn(),
        false,
        List.of(),
        null,
        PremiumLedger.EMPTY);
  }

  BigDecimal rateIn(YearMonth month) {
    return rates.stream()
        .filter(rate -> !rate.from().isAfter(month))
        .reduce((earlier, later) -> later)
        .map(PremiumRate::amount)
        .orElse(NOTHING);
  }

  /** The amount that it is heading for. */
  BigDecimal target() {
    return increase != null
        ? increase.amount()
        : rates.isEmpty() ? NOTHING : rates.get(rates.size() - 1).amount();
  }

  /** In place of any later rates, and of an increase that waits. */
  PremiumAccount costing(BigDecimal amount, YearMonth from) {
    Stream<PremiumRate> earlier = rates.stream().filter(rate -> rate.from().isBefore(from));
    var next = new PremiumRate(from, amount);
    return withRates(Stream.concat(earlier, Stream.of(next)).toList(), null);
  }

  PremiumAccount withRates(List<PremiumRate> all, @Nullable Increase waiting) {
    return new PremiumAccount(
        id, caseId, person, program, appliedOn, byWorker, all, waiting, ledger);
  }

  PremiumAccount awaiting(Increase next) {
    return withRates(rates, next);
  }

  PremiumAccount setByWorker(boolean is) {
    return new PremiumAccount(id, caseId, person, program, appliedOn, is, rates, increase, ledger);
  }

  PremiumAccount with(PremiumLedger next) {
    return new PremiumAccount(
        id, caseId, person, program, appliedOn, byWorker, rates, increase, next);
  }

  Predicate<Holding> coverage() {
    return holding -> holding.caseId().equals(caseId) && holding.days().program() == program;
  }

  /** The days of a month that the case gives in this program. */
  List<Holding> daysIn(YearMonth month, Timeline timeline) {
    return Timeline.of(timeline.after(month.atDay(1).minusDays(1), coverage()).stream())
        .endedOn(month.atEndOfMonth(), holding -> true)
        .holdings();
  }

  /** A program's premium rules on the policy's day, if it has premiums then. */
  static Optional<PremiumPlan> planOf(CoverageProgram program, Policy policy) {
    return Optional.ofNullable(policy.get(ProgramSettings.PREMIUMS).get(program.name()));
  }

  Optional<PremiumPlan> planIn(YearMonth month, Policy policy) {
    return planOf(program, policy.on(month.atEndOfMonth()));
  }
}
