package org.casewell.rules.groups;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.Engagement;
import org.casewell.rules.facts.EngagementMonth;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.household.Household;
import org.casewell.rules.household.HouseholdRules;
import org.casewell.rules.income.Budget;
import org.casewell.rules.income.IncomeCalendar;
import org.casewell.rules.income.IncomeRules;
import org.casewell.rules.tables.EngagementChoices;
import org.casewell.rules.tables.EngagementSettings;
import org.casewell.rules.tables.Guideline;
import org.casewell.rules.tables.Revision;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Step;
import org.casewell.rules.trace.Trace;
import org.jspecify.annotations.Nullable;

/** 42 CFR 435.552, 435.553 and 435.555: whether one month passes for community engagement. */
final class MonthTest {
  private static final int ADULT_AGE = 19;
  private static final int MONTHS_AFTER_CUSTODY = 3;
  private static final int SEASON_MONTHS = 6;

  private final Applicant applicant;
  private final Engagement facts;
  private final Policy policy;
  private final BigDecimal hoursNeeded;
  private final BigDecimal wage;
  private final Household household;
  private final Map<String, String> shortfalls = new LinkedHashMap<>();

  MonthTest(Applicant applicant) {
    this.applicant = applicant;
    this.facts = requireNonNullElse(applicant.person().engagement(), Engagement.NONE);
    this.policy = applicant.policy();
    this.hoursNeeded = BigDecimal.valueOf(policy.get(EngagementSettings.HOURS));
    this.wage = policy.get(EngagementSettings.MINIMUM_WAGE);
    this.household =
        new HouseholdRules(applicant.family(), applicant.member(), new Trace(policy)).household();
  }

  /** The figures of each month that did not pass, as income.2027-02 and hours.2027-02. */
  Map<String, String> shortfalls() {
    return shortfalls;
  }

  /** Puts what it finds in the trace. */
  boolean passes(YearMonth month) {
    List<EngagementMonth> accounts = accountsOf(month);
    Optional<String> excuse = excuse(month, accounts).or(() -> hardship(month, accounts));
    if (excuse.isPresent()) {
      return note(Finding.MONTH_EXCUSED.with(month, excuse.get()), true);
    }
    if (accounts.stream().anyMatch(EngagementMonth::halfTimeStudent) || isStudent(accounts)) {
      return note(Finding.MONTH_STUDIED.with(month), true);
    }
    BigDecimal enough = wage.multiply(hoursNeeded);
    if (facts.seasonalWorker()) {
      BigDecimal average = seasonalAverage(month);
      if (note(
          Finding.SEASONAL_AVERAGE.with(month, average, enough), average.compareTo(enough) >= 0)) {
        return true;
      }
    }
    BigDecimal income = incomeIn(month);
    if (note(Finding.MONTH_INCOME.with(month, income, enough), income.compareTo(enough) >= 0)) {
      return true;
    }
    BigDecimal hours = hoursIn(month, accounts);
    BigDecimal lacking = hoursNeeded.subtract(hours).max(ZERO);
    if (lacking.signum() > 0) {
      shortfalls.put("income." + month, income.toPlainString());
      shortfalls.put("hours." + month, hours.stripTrailingZeros().toPlainString());
    }
    return note(
        Finding.MONTH_HOURS.with(month, hours.stripTrailingZeros(), lacking.stripTrailingZeros()),
        lacking.signum() == 0);
  }

  /** A full-time student studies at least half time, unless the month's own account shows less. */
  private boolean isStudent(List<EngagementMonth> accounts) {
    return applicant.person().student()
        && Revision.SECOND.appliesUnder(policy)
        && accounts.stream()
            .allMatch(account -> account.creditHours() == null && account.studyHours() == null);
  }

  private Optional<String> excuse(YearMonth month, List<EngagementMonth> accounts) {
    LocalDate first = month.atDay(1);
    if (applicant.person().youngerThan(ADULT_AGE, first)) {
      return Optional.of("UNDER_19");
    }
    LocalDate released = facts.releasedOn();
    if (released != null && !released.isBefore(first.minusMonths(MONTHS_AFTER_CUSTODY))) {
      return Optional.of("RECENT_INMATE");
    }
    return stated(
            accounts,
            EngagementMonth.Excuse.EXCLUDED,
            EngagementMonth.Excuse.MEDICARE,
            EngagementMonth.Excuse.MANDATORY_GROUP)
        .or(() -> Exclusions.passing(applicant, first).map(Enum::name));
  }

  /** A county's hardship needs no request, and counts if it held on any day of the month. */
  private Optional<String> hardship(YearMonth month, List<EngagementMonth> accounts) {
    if (!applicant.trace().option(EngagementSettings.HARDSHIPS)) {
      return Optional.empty();
    }
    String county = applicant.person().county();
    return stated(
            accounts, EngagementMonth.Excuse.INPATIENT_CARE, EngagementMonth.Excuse.MEDICAL_TRAVEL)
        .or(
            () ->
                month
                    .atDay(1)
                    .datesUntil(month.plusMonths(1).atDay(1))
                    .flatMap(
                        day -> EngagementSettings.countyHardship(county, policy.on(day)).stream())
                    .findFirst());
  }

  private BigDecimal seasonalAverage(YearMonth month) {
    var choices = EngagementChoices.of(policy);
    List<YearMonth> year = IntStream.rangeClosed(1, 12).mapToObj(month::withMonth).toList();
    if (CommunityEngagement.noted(
        EngagementSettings.PRORATES, choices.proratesSeasonalIncome(), applicant)) {
      return averageOver(year);
    }
    BigDecimal recent =
        averageOver(IntStream.rangeClosed(1, SEASON_MONTHS).mapToObj(month::minusMonths).toList());
    return choices.triesBothSeasonalAverages() ? recent.max(averageOver(year)) : recent;
  }

  private BigDecimal averageOver(List<YearMonth> months) {
    return months.stream()
        .map(this::incomeIn)
        .reduce(ZERO, BigDecimal::add)
        .divide(BigDecimal.valueOf(months.size()), 2, RoundingMode.DOWN);
  }

  private BigDecimal incomeIn(YearMonth month) {
    Budget budget =
        new IncomeRules(
                applicant.member(), calendarOf(month), Guideline.inForce(policy), new Trace(policy))
            .thisMonth(household);
    return budget.income().monthly().max(best(accountsOf(month), EngagementMonth::householdIncome));
  }

  private BigDecimal hoursIn(YearMonth month, List<EngagementMonth> accounts) {
    BigDecimal work = best(accounts, EngagementMonth::workHours);
    if (accounts.stream().allMatch(account -> account.workHours() == null)
        && applicant.trace().option(EngagementSettings.INCOME_AS_HOURS)) {
      work =
          calendarOf(month)
              .monthly(applicant.person(), IncomeType::isMagi)
              .max(ZERO)
              .divide(wage, 0, RoundingMode.DOWN);
    }
    return work.add(best(accounts, EngagementMonth::serviceHours))
        .add(best(accounts, EngagementMonth::programHours))
        .add(best(accounts, EngagementMonth::studyHours))
        .add(
            best(accounts, EngagementMonth::creditHours)
                .multiply(policy.get(EngagementSettings.HOURS_A_CREDIT)))
        .max(BigDecimal.valueOf(requireNonNullElse(applicant.person().activityHours(), 0)));
  }

  private IncomeCalendar calendarOf(YearMonth month) {
    return new IncomeCalendar(policy.on(month.atDay(1)), applicant.appliedOn());
  }

  private List<EngagementMonth> accountsOf(YearMonth month) {
    return facts.months().stream().filter(account -> account.month().equals(month)).toList();
  }

  private boolean note(Step step, boolean passes) {
    applicant.trace().add(step);
    return passes;
  }

  private static Optional<String> stated(
      List<EngagementMonth> accounts, EngagementMonth.Excuse... these) {
    return accounts.stream()
        .map(EngagementMonth::excuse)
        .filter(Arrays.asList(these)::contains)
        .findFirst()
        .map(Enum::name);
  }

  private static BigDecimal best(
      List<EngagementMonth> accounts, Function<EngagementMonth, @Nullable BigDecimal> figure) {
    return accounts.stream().map(figure).filter(Objects::nonNull).reduce(ZERO, BigDecimal::max);
  }
}
