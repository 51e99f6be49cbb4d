package org.casewell.rules.income;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.casewell.rules.facts.Deduction;
import org.casewell.rules.facts.DeductionType;
import org.casewell.rules.facts.Frequency;
import org.casewell.rules.facts.Income;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.facts.Person;
import org.casewell.rules.household.Household;
import org.casewell.rules.household.Member;
import org.casewell.rules.tables.Guideline;
import org.casewell.rules.tables.Settings;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Trace;

/** 42 CFR 435.603(d), (e) and (i): the income of one applicant's household. */
public final class IncomeRules {
  private final Member applicant;
  private final IncomeCalendar calendar;
  private final Guideline guideline;
  private final Trace trace;

  public IncomeRules(Member applicant, IncomeCalendar calendar, Guideline guideline, Trace trace) {
    this.applicant = applicant;
    this.calendar = calendar;
    this.guideline = guideline;
    this.trace = trace;
  }

  /** Current monthly income. One member's loss offsets another's income, down to zero. */
  public Budget thisMonth(Household household) {
    Rate total = Rate.NONE;
    for (Member member : household.members()) {
      if (counts(member, household)) {
        total = total.plus(incomeOf(member)).minus(deductionsOf(member));
      }
    }
    var budget =
        new Budget(
            household.size(),
            new Rate(total.yearly().max(ZERO)),
            guideline.yearly(household.size()));
    trace.option(Settings.GUIDELINE_ADOPTED_ON);
    trace.add(Finding.POVERTY_GUIDELINE.with(guideline.year(), budget.size(), budget.guideline()));
    trace.add(
        Finding.HOUSEHOLD_INCOME.with(
            budget.size(), budget.income().monthly(), budget.percentOfPoverty()));
    return budget;
  }

  /**
   * Income for the calendar year as the premium tax credit counts it. One month's income does not
   * tell the year's, so it is known only when someone gave a yearly figure, or has an income that
   * is dated or comes once.
   */
  public Optional<Budget> thisYear(Household household) {
    if (household.members().stream().map(Member::person).noneMatch(IncomeRules::tellsTheYear)) {
      return Optional.empty();
    }
    BigDecimal total = ZERO;
    for (Member member : household.members()) {
      if (!household.dependants().contains(member)
          || FilingRequirement.of(member.person(), calendar).mustFile()) {
        total = total.add(yearOf(member.person()));
      }
    }
    return Optional.of(
        new Budget(
            household.size(),
            new Rate(total.max(ZERO).setScale(2, RoundingMode.HALF_UP)),
            guideline.yearly(household.size())));
  }

  private static boolean tellsTheYear(Person person) {
    return person.yearlyIncome() != null
        || person.incomes().stream()
            .anyMatch(
                income ->
                    isMagi(income) && (income.dated() || income.frequency() == Frequency.ONCE));
  }

  private boolean counts(Member member, Household household) {
    if (!household.dependants().contains(member)) {
      return true;
    }
    if (member.person().incomes().isEmpty()) {
      return false;
    }
    FilingRequirement filing = FilingRequirement.of(member.person(), calendar);
    Finding finding =
        filing.mustFile() ? Finding.DEPENDANT_MUST_FILE : Finding.DEPENDANT_NEED_NOT_FILE;
    trace.add(finding.with(member.ref(), filing.earned(), filing.unearned()));
    return filing.mustFile();
  }

  private Rate incomeOf(Member member) {
    Rate total = Rate.NONE;
    for (Income income : member.person().incomes()) {
      Rate rate = member == applicant ? ownIncome(income) : calendar.thisMonth(income);
      if (income.frequency() == Frequency.WEEKLY || income.frequency() == Frequency.BIWEEKLY) {
        trace.option(Settings.WEEKS_A_YEAR);
      }
      boolean counted = isMagi(income);
      trace.add(
          (counted ? Finding.INCOME_COUNTED : Finding.INCOME_NOT_COUNTED)
              .with(member.ref(), income.type(), rate.monthly()));
      if (counted) {
        total = total.plus(rate);
      }
    }
    BigDecimal disallowed =
        lossOverCap(member.person(), income -> calendar.thisMonth(income).yearly());
    if (disallowed.signum() > 0) {
      trace.add(Finding.CAPITAL_LOSS_CAPPED.with(member.ref(), new Rate(disallowed).monthly()));
    }
    return total.plus(new Rate(disallowed));
  }

  /** The part of a net capital loss that may not offset other income. */
  private BigDecimal lossOverCap(Person person, Function<Income, BigDecimal> yearly) {
    BigDecimal net = sum(person, type -> type == IncomeType.CAPITAL_GAINS, yearly);
    return net.signum() >= 0
        ? ZERO
        : net.negate().subtract(trace.policy().get(Settings.CAPITAL_LOSS_CAP)).max(ZERO);
  }

  private static BigDecimal sum(
      Person person, Predicate<IncomeType> types, Function<Income, BigDecimal> yearly) {
    BigDecimal sum = ZERO;
    for (Income income : person.incomes()) {
      if (types.test(income.type())) {
        sum = sum.add(yearly.apply(income));
      }
    }
    return sum;
  }

  /** Large winnings are spread for the winner alone; others count them in the month received. */
  private Rate ownIncome(Income income) {
    boolean winnings = income.type() == IncomeType.GAMBLING && income.frequency() == Frequency.ONCE;
    int months = winnings ? trace.policy().get(Settings.WINNINGS).months(income.amount()) : 1;
    if (months == 1) {
      return calendar.thisMonth(income);
    }
    Rate share = calendar.shareThisMonth(income, months);
    trace.add(Finding.WINNINGS_SPREAD.with(income.amount(), months, share.monthly()));
    return share;
  }

  private Rate deductionsOf(Member member) {
    Rate total = Rate.NONE;
    for (var allowed :
        allowedDeductions(
                member.person(),
                deduction -> calendar.thisMonth(deduction).yearly(),
                income -> calendar.thisMonth(income).yearly())
            .entrySet()) {
      var rate = new Rate(allowed.getValue());
      trace.add(Finding.DEDUCTION.with(member.ref(), allowed.getKey(), rate.monthly()));
      total = total.plus(rate);
    }
    return total;
  }

  private BigDecimal yearOf(Person person) {
    if (person.yearlyIncome() != null) {
      return person.yearlyIncome();
    }
    BigDecimal income =
        sum(person, IncomeType::isMagi, calendar::thisYear)
            .add(lossOverCap(person, calendar::thisYear));
    return allowedDeductions(person, calendar::thisYear, calendar::thisYear).values().stream()
        .reduce(income, BigDecimal::subtract);
  }

  /**
   * Yearly amounts by type, with student loan interest held to its cap and pre-tax amounts to pay.
   */
  private Map<DeductionType, BigDecimal> allowedDeductions(
      Person person,
      Function<Deduction, BigDecimal> yearly,
      Function<Income, BigDecimal> yearlyIncome) {
    if (person.deductions().isEmpty()) {
      return Map.of();
    }
    var byType = new EnumMap<DeductionType, BigDecimal>(DeductionType.class);
    person
        .deductions()
        .forEach(
            deduction -> byType.merge(deduction.type(), yearly.apply(deduction), BigDecimal::add));
    byType.computeIfPresent(
        DeductionType.STUDENT_LOAN_INTEREST,
        (type, paid) -> paid.min(trace.policy().get(Settings.STUDENT_LOAN_CAP)));
    byType.computeIfPresent(
        DeductionType.PRE_TAX_CONTRIBUTION,
        (type, paid) ->
            paid.min(
                sum(
                    person,
                    kind -> kind.treatment() == IncomeType.Treatment.EARNED,
                    yearlyIncome)));
    return byType;
  }

  private static boolean isMagi(Income income) {
    return income.type().isMagi();
  }
}
