package org.casewell.eligibility.deciding.spenddown;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecord;
import org.casewell.platform.stored.Stored;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "An amount of medical bills that brings Medicaid for the rest of a period.")
@Stored("spend-down")
public record SpendDown(
    @Schema(description = "The spend-down's id.") UUID id,
    @Schema(description = "The case.") CaseId caseId,
    @Schema(description = "Refs of those whom it covers.") List<String> people,
    @Schema(description = "Refs of those whose bills count.") List<String> billsOf,
    @Schema(description = "The period's first day.") LocalDate start,
    @Schema(description = "Its last day, on which coverage ends by itself.") LocalDate end,
    @Schema(description = "The amount.") BigDecimal amount,
    @Schema(
            description =
                "The monthly excess that a decision computed it from; null for a worker's own.",
            nullable = true)
        @Nullable BigDecimal monthlyExcess,
    @Schema(
            description =
                "Whether another spend-down, or coverage without one, has taken its place before it was met.")
        boolean replaced,
    @Schema(
            description =
                "The first covered day. It never moves later, although a correction can move metOn.",
            nullable = true)
        @Nullable LocalDate coveredFrom,
    @Schema(
            description = "The day the bills reached the amount; null until they do.",
            nullable = true)
        @Nullable LocalDate metOn,
    @Schema(description = "What is still to be incurred.") BigDecimal remaining,
    @Schema(description = "Each bill's dollars that went toward the amount.")
        List<Settlement.BillUse> used,
    @Schema(description = "What each member owes each provider for the day it was met.")
        List<Settlement.Share> firstDayShares)
    implements CaseRecord {

  public static SpendDown open(
      CaseId caseId,
      List<String> people,
      List<String> billsOf,
      LocalDate start,
      LocalDate end,
      BigDecimal amount,
      @Nullable BigDecimal monthlyExcess) {
    return new SpendDown(
        UUID.randomUUID(),
        caseId,
        people,
        billsOf,
        start,
        end,
        amount.setScale(2),
        monthlyExcess,
        false,
        null,
        null,
        amount.setScale(2),
        List.of(),
        List.of());
  }

  /** Whether bills could still meet it. */
  public boolean awaitsBills() {
    return !replaced && coveredFrom == null;
  }

  /** What the household owes for the day it was met. */
  public BigDecimal firstDayTotal() {
    return firstDayShares.stream()
        .map(Settlement.Share::owes)
        .reduce(BigDecimal.ZERO.setScale(2), BigDecimal::add);
  }

  public boolean overlaps(String ref, LocalDate first, LocalDate last) {
    return !replaced && people.contains(ref) && !start.isAfter(last) && !end.isBefore(first);
  }

  public SpendDown with(Settlement settled) {
    LocalDate met = settled.metOn();
    LocalDate from =
        met != null && (coveredFrom == null || met.isBefore(coveredFrom)) ? met : coveredFrom;
    return new SpendDown(
        id,
        caseId,
        people,
        billsOf,
        start,
        end,
        amount,
        monthlyExcess,
        replaced,
        from,
        met,
        settled.remaining(),
        settled.used(),
        settled.firstDayShares());
  }

  SpendDown revised(
      List<String> covers, LocalDate last, BigDecimal dollars, @Nullable BigDecimal monthly) {
    return new SpendDown(
        id,
        caseId,
        covers,
        billsOf,
        start,
        last,
        dollars,
        monthly,
        replaced,
        coveredFrom,
        metOn,
        remaining,
        used,
        firstDayShares);
  }

  public SpendDown replace() {
    return new SpendDown(
        id,
        caseId,
        people,
        billsOf,
        start,
        end,
        amount,
        monthlyExcess,
        true,
        null,
        null,
        amount,
        List.of(),
        List.of());
  }
}
