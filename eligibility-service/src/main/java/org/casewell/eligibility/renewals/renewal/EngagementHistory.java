package org.casewell.eligibility.renewals.renewal;

import static java.math.BigDecimal.ZERO;
import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.DatedFacts;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.FoodStanding;
import org.casewell.eligibility.core.cases.LastResult;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.policy.Policy;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.facts.Engagement;
import org.casewell.rules.facts.EngagementMonth;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.income.IncomeCalendar;
import org.casewell.rules.tables.EngagementSettings;
import org.casewell.rules.trace.Category;

/**
 * Gathers what the agency already knows of an enrollee's work hours and exclusions. 42 CFR 435.557
 * requires it to look there before it asks the household.
 */
final class EngagementHistory {
  private static final int MONTHS_BACK = 12;
  private static final Set<Engagement.Exclusion> LASTING =
      EnumSet.of(Engagement.Exclusion.AMERICAN_INDIAN, Engagement.Exclusion.DISABLED_VETERAN);
  private static final Set<Category> MANDATORY =
      EnumSet.of(
          Category.CHILD,
          Category.PREGNANT,
          Category.POSTPARTUM,
          Category.PARENT_CARETAKER,
          Category.FOSTER_CARE,
          Category.SSI,
          Category.CASH_ASSISTANCE,
          Category.TRANSITIONAL);

  private EngagementHistory() {}

  /** With {@code attested}, the household has just stood by what it stated. */
  static Engagement of(Member member, RenewalFile renewalFile, boolean attested) {
    Engagement stated = requireNonNullElse(member.facts().engagement(), Engagement.NONE);
    int holdsFor = renewalFile.policy().get(EngagementSettings.STATEMENT_MONTHS);
    LocalDate holdsFrom = renewalFile.today().minusMonths(holdsFor);
    YearMonth now = YearMonth.from(renewalFile.today());
    YearMonth earliest = now.minusMonths(MONTHS_BACK);
    var known = new ArrayList<>(renewalFile.sources().monthsOf(member, renewalFile.file()));
    var exclusions = new LinkedHashSet<Engagement.Exclusion>();
    for (Engagement.Exclusion exclusion : stated.exclusions()) {
      LocalDate statedOn = statedOn(exclusion, member, renewalFile);
      known.add(EngagementMonth.excused(YearMonth.from(statedOn), EngagementMonth.Excuse.EXCLUDED));
      if (attested || LASTING.contains(exclusion) || statedOn.isAfter(holdsFrom)) {
        exclusions.add(exclusion);
      }
    }
    exclusions.addAll(renewalFile.sources().exclusionsOf(member.ref()));
    incomesStated(member, renewalFile.policy()).forEach(known::add);
    studiesStated(member).forEach(known::add);
    incomesUntilLastChange(member, renewalFile, earliest).forEach(known::add);
    mandatoryMonths(member, earliest).forEach(known::add);
    monthsUnderFoodWorkRules(member, now).forEach(known::add);
    known.removeIf(month -> month.month().isBefore(earliest));
    return stated.through(now).and(known).excludedAs(List.copyOf(exclusions));
  }

  /** When it was first stated, or last stood by on a form. */
  private static LocalDate statedOn(
      Engagement.Exclusion exclusion, Member member, RenewalFile renewalFile) {
    LocalDate first =
        member.versions().stream()
            .filter(
                version ->
                    requireNonNullElse(version.facts().engagement(), Engagement.NONE)
                        .exclusions()
                        .contains(exclusion))
            .map(DatedFacts::from)
            .min(naturalOrder())
            .orElseThrow();
    return renewalFile.renewals().stream()
        .filter(
            renewal ->
                renewal.person().equals(member.ref())
                    && renewal.status() == RenewalStatus.RENEWED_BY_FORM)
        .map(Renewal::endedOn)
        .filter(Objects::nonNull)
        .reduce(first, Dates::later);
  }

  /** A job that has since ended still passes the month in which the agency took it as fact. */
  private static Stream<EngagementMonth> incomesStated(Member member, Policy policy) {
    return member.versions().stream()
        .map(DatedFacts::from)
        .distinct()
        .map(
            from ->
                EngagementMonth.withIncome(
                    YearMonth.from(from),
                    new IncomeCalendar(policy.on(from), from)
                        .monthly(member.factsOn(from), IncomeType::isMagi)
                        .max(ZERO)));
  }

  /** So does study that has since ended. */
  private static Stream<EngagementMonth> studiesStated(Member member) {
    return member.versions().stream()
        .map(DatedFacts::from)
        .distinct()
        .filter(from -> member.factsOn(from).student())
        .map(from -> EngagementMonth.builder(YearMonth.from(from)).halfTimeStudent(true).build());
  }

  /**
   * A month as an excluded person is excused, also once the food assistance has ended: 42 CFR
   * 435.553(a).
   */
  private static Stream<EngagementMonth> monthsUnderFoodWorkRules(Member member, YearMonth now) {
    FoodStanding food = member.food();
    return food == null || !food.underWorkRules()
        ? Stream.empty()
        : Stream.iterate(
                food.from(),
                month -> !month.isAfter(food.through()) && !month.isAfter(now),
                month -> month.plusMonths(1))
            .map(month -> EngagementMonth.excused(month, EngagementMonth.Excuse.EXCLUDED));
  }

  /**
   * A household that reports a change has said what held until then. So wages that ended in January
   * still pass December, for the earner and for the rest of their household.
   */
  private static Stream<EngagementMonth> incomesUntilLastChange(
      Member member, RenewalFile renewalFile, YearMonth earliest) {
    LastResult last = member.lastResult();
    List<Member> earners =
        renewalFile.where(
            one ->
                one.ref().equals(member.ref())
                    || (last != null
                        && last.household().contains(one.ref())
                        && one.facts().parents().isEmpty()));
    LocalDate lastChange =
        earners.stream()
            .flatMap(EngagementHistory::changeDaysOf)
            .reduce(LocalDate.MIN, Dates::later);
    return Stream.iterate(
            earliest,
            month -> month.atEndOfMonth().isBefore(lastChange),
            month -> month.plusMonths(1))
        .map(
            month ->
                EngagementMonth.withIncome(
                    month, incomeOn(month.atEndOfMonth(), earners, renewalFile.policy())))
        .filter(month -> requireNonNull(month.householdIncome()).signum() > 0);
  }

  /** Leaving the household and dying change its income too. */
  private static Stream<LocalDate> changeDaysOf(Member earner) {
    return Stream.concat(
        earner.versions().stream()
            .skip(1)
            .filter(version -> !version.fromData())
            .map(DatedFacts::from),
        Stream.of(earner.removedOn(), earner.person().dateOfDeath()).filter(Objects::nonNull));
  }

  private static BigDecimal incomeOn(LocalDate day, List<Member> earners, Policy policy) {
    return earners.stream()
        .filter(one -> !one.versionOn(day).from().isAfter(day) && !one.hasLeftBy(day))
        .map(
            one ->
                new IncomeCalendar(policy.on(day), day)
                    .monthly(one.factsOn(day), IncomeType::isMagi))
        .reduce(ZERO, BigDecimal::add);
  }

  private static Stream<EngagementMonth> mandatoryMonths(Member member, YearMonth earliest) {
    return IntStream.rangeClosed(0, MONTHS_BACK)
        .mapToObj(earliest::plusMonths)
        .filter(
            month ->
                member.timeline().days().stream()
                    .anyMatch(
                        days ->
                            days.program() == CoverageProgram.MEDICAID
                                && MANDATORY.contains(days.category())
                                && days.overlaps(days.over(month.atDay(1), month.atEndOfMonth()))))
        .map(month -> EngagementMonth.excused(month, EngagementMonth.Excuse.MANDATORY_GROUP));
  }
}
