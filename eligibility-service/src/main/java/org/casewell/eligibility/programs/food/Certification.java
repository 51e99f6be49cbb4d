package org.casewell.eligibility.programs.food;

import static java.util.Comparator.comparing;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecord;
import org.casewell.platform.stored.Stored;
import org.casewell.rules.food.FoodDetermination;
import org.casewell.rules.trace.Finding;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
    description =
        "An application for food assistance, with its period and its budgets if it was approved.")
@Stored("food-certification")
public record Certification(
    @Schema(description = "Its id.") UUID id,
    @Schema(description = "The case.") CaseId caseId,
    @Schema(description = "The day of the application.") LocalDate appliedOn,
    @Schema(description = "False when it was denied.") boolean approved,
    @Schema(description = "The first month.") YearMonth firstMonth,
    @Schema(description = "The last certified month.") YearMonth lastMonth,
    @Schema(description = "What it rests on besides the members' facts.") FoodDetails details,
    @Schema(
            description =
                "The budget from each month on, oldest first. One that is not eligible ends it.")
        List<MonthlyBudget> budgets,
    @Schema(
            description = "A reduction or an end that waits for its letter to be mailed.",
            nullable = true)
        @Nullable Reduction reduction,
    @Schema(description = "The last month that has been issued.", nullable = true)
        @Nullable YearMonth issuedThrough,
    @Schema(description = "Whether the letter that it is about to expire has been written.")
        boolean expiryTold)
    implements CaseRecord {
  @Schema(description = "A budget from a month on.")
  public record MonthlyBudget(
      @Schema(description = "The first month.") YearMonth from,
      @Schema(description = "The result, with its trace.") FoodDetermination result) {}

  @Schema(description = "A lower benefit. It starts with the first month after its notice period.")
  public record Reduction(
      @Schema(description = "Its id, which its letter carries.") UUID id,
      @Schema(description = "The day it was proposed.") LocalDate proposedOn,
      @Schema(description = "The result, with its trace.") FoodDetermination result) {}

  @JsonProperty(access = JsonProperty.Access.READ_ONLY)
  @Schema(
      description = "The payroll fields of the newest budget that has taken or will take effect.")
  public Payroll payroll() {
    MonthlyBudget newest = newest();
    return Payroll.of(
        newest.result(),
        newest.from().equals(firstMonth) && isInitial() ? firstMonth.plusMonths(1) : newest.from(),
        lastMonth);
  }

  FoodDetermination in(YearMonth month) {
    return budgets.stream()
        .filter(budget -> !budget.from().isAfter(month))
        .reduce((earlier, later) -> later)
        .orElse(budgets.get(0))
        .result();
  }

  /** A month's budget, or the month before's if this one was cut. */
  FoodDetermination beforeCutSince(YearMonth month) {
    return Stream.of(in(month), in(month.minusMonths(1)))
        .max(comparing(FoodDetermination::benefit))
        .orElseThrow();
  }

  /** What a month is paid. */
  BigDecimal amountIn(YearMonth month) {
    return month.equals(firstMonth) && isInitial()
        ? in(month).firstMonthBenefit()
        : in(month).benefit();
  }

  /** The result that it is heading for. */
  FoodDetermination target() {
    return reduction != null ? reduction.result() : newest().result();
  }

  MonthlyBudget newest() {
    return budgets.get(budgets.size() - 1);
  }

  boolean endsOnRequest() {
    return endsOnRequest(target());
  }

  static boolean endsOnRequest(FoodDetermination budget) {
    return budget.trace().stream().anyMatch(step -> step.finding() == Finding.FOOD_ASKED_TO_END);
  }

  /** The last month that gets a benefit, as far as is settled. */
  YearMonth paidThrough() {
    return budgets.stream()
        .filter(budget -> !budget.result().eligible())
        .map(budget -> budget.from().minusMonths(1))
        .filter(lastMonth::isAfter)
        .findFirst()
        .orElse(lastMonth);
  }

  YearMonth nextToIssue() {
    return issuedThrough == null ? firstMonth : issuedThrough.plusMonths(1);
  }

  /**
   * A first month that follows no other certification is prorated, and is not on the regular
   * payroll.
   */
  @Schema(hidden = true)
  boolean isInitial() {
    return firstMonth.equals(YearMonth.from(appliedOn));
  }

  /** In place of any later budgets, and of a reduction that waits. */
  Certification from(YearMonth month, FoodDetermination result) {
    Stream<MonthlyBudget> earlier = budgets.stream().filter(one -> one.from().isBefore(month));
    var next = new MonthlyBudget(month, result);
    return copy(
        details, Stream.concat(earlier, Stream.of(next)).toList(), null, issuedThrough, expiryTold);
  }

  /** Puts new figures behind the amount that it is heading for, from a month at the earliest. */
  Certification withFigures(FoodDetermination result, YearMonth month) {
    return reduction != null
        ? awaiting(new Reduction(reduction.id(), reduction.proposedOn(), result))
        : from(Collections.max(List.of(month, newest().from())), result);
  }

  Certification withBudgets(List<MonthlyBudget> all) {
    return copy(details, all, reduction, issuedThrough, expiryTold);
  }

  Certification awaiting(Reduction next) {
    return copy(details, budgets, next, issuedThrough, expiryTold);
  }

  Certification with(FoodDetails next) {
    return copy(next, budgets, reduction, issuedThrough, expiryTold);
  }

  /** With no cut waiting, and none to come until the appeal is over. */
  Certification heldForAppeal() {
    return copy(details.appealed(true), budgets, null, issuedThrough, expiryTold);
  }

  Certification issued(YearMonth month) {
    return copy(details, budgets, reduction, month, expiryTold);
  }

  Certification toldOfExpiry() {
    return copy(details, budgets, reduction, issuedThrough, true);
  }

  private Certification copy(
      FoodDetails facts,
      List<MonthlyBudget> all,
      @Nullable Reduction cut,
      @Nullable YearMonth issued,
      boolean told) {
    return new Certification(
        id, caseId, appliedOn, approved, firstMonth, lastMonth, facts, all, cut, issued, told);
  }
}
