package org.casewell.rules.food;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.casewell.policy.Policy;
import org.casewell.policy.PolicyBook;
import org.casewell.policy.Setting;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.AssistanceCode;
import org.casewell.rules.facts.Consistency;
import org.casewell.rules.facts.ImpossibleFactsException;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.Resource;
import org.casewell.rules.facts.ResourceType;
import org.casewell.rules.income.Benefits;
import org.casewell.rules.tables.FoodSettings;
import org.casewell.rules.tables.SizeTable;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Trace;
import org.casewell.rules.trace.Verdict;
import org.jspecify.annotations.Nullable;

/** Decides food assistance by 7 CFR 273.10. It is pure. */
public final class FoodBudget {
  private static final BigDecimal OWN_SHARE = new BigDecimal("0.3");
  private static final int DAYS_A_MONTH = 30;
  private static final int LARGEST_WITH_MINIMUM = 2;
  private static final Set<ResourceType> EXEMPT =
      EnumSet.of(
          ResourceType.HOME,
          ResourceType.HOUSEHOLD_GOODS,
          ResourceType.BURIAL_SPACE,
          ResourceType.BURIAL_FUND,
          ResourceType.LIFE_INSURANCE,
          ResourceType.RETIREMENT_ACCOUNT);

  private final Policy policy;
  private final Trace trace;
  private final FoodHousehold household;

  private FoodBudget(Policy policy, List<Person> people) {
    this.policy = policy;
    this.trace = new Trace(policy);
    this.household =
        FoodHousehold.of(
            people.stream().map(person -> Benefits.withWhatTheyProve(person, policy)).toList(),
            trace);
  }

  /**
   * Decides the month of the application's date.
   *
   * @throws ImpossibleFactsException when the facts contradict each other
   * @throws NoPolicyException when the tables lack the state or the fiscal year
   */
  public static FoodDetermination decide(PolicyBook book, FoodApplication application) {
    Consistency.check(
        new Application(application.state(), application.date(), application.people()));
    Policy policy = book.on(application.state(), application.date());
    FoodSettings.require(policy);
    var budget = new FoodBudget(policy, application.people());
    budget.checkIndicator(application.categoricallyEligible());
    return budget.decide(
        requireNonNullElse(application.expenses(), Expenses.NONE),
        requireNonNullElse(application.livingArrangement(), LivingArrangement.RA));
  }

  private void checkIndicator(@Nullable Boolean stated) {
    if (stated != null && stated != household.isCategorical()) {
      throw new ImpossibleFactsException(
          List.of(
              new ImpossibleFactsException.Contradiction(
                  "categoricallyEligible",
                  stated
                      ? "must be false: not every member has C, I, R, S or F, and none has E"
                      : "must be true: every member has C, I, R, S or F, or one has E")));
    }
  }

  private FoodDetermination decide(Expenses expenses, LivingArrangement living) {
    if (household.size() == 0) {
      trace.add(Finding.FOOD_NOBODY.with());
      return result(ZERO, ZERO, ZERO, ZERO);
    }
    int size = household.size();
    boolean tested = !household.isCategorical();
    boolean elderly = household.hasElderlyOrDisabled();
    trace.add(Finding.FOOD_HOUSEHOLD.with(size));
    if (!tested) {
      trace.add(Finding.FOOD_CATEGORICAL.with());
    }
    if (elderly) {
      trace.add(Finding.FOOD_ELDERLY.with());
    }
    FoodIncome income = FoodIncome.of(household, trace);
    trace.add(Finding.FOOD_GROSS.with(income.gross()));
    if (tested && !elderly) {
      test(
          income.gross(),
          FoodSettings.GROSS_LIMIT,
          Finding.FOOD_GROSS_WITHIN,
          Finding.FOOD_GROSS_OVER);
    }
    BigDecimal net =
        FoodDeductions.netIncome(household, income, expenses, living.isHomeless(), trace);
    trace.add(Finding.FOOD_NET.with(net));
    if (tested) {
      test(net, FoodSettings.NET_LIMIT, Finding.FOOD_NET_WITHIN, Finding.FOOD_NET_OVER);
      testResources(
          policy.get(elderly ? FoodSettings.ELDERLY_RESOURCE_LIMIT : FoodSettings.RESOURCE_LIMIT));
    }
    return trace.steps().stream().anyMatch(step -> step.result() == Verdict.NOT_MET)
        ? result(income.gross(), net, ZERO, ZERO)
        : allot(income.gross(), net);
  }

  private FoodDetermination allot(BigDecimal gross, BigDecimal net) {
    BigDecimal bySize = policy.get(FoodSettings.MAXIMUM).forSize(household.size());
    BigDecimal maximum = policy.get(FoodSettings.MAXIMUM_CAP).map(bySize::min).orElse(bySize);
    BigDecimal share = net.multiply(OWN_SHARE).setScale(0, RoundingMode.CEILING);
    BigDecimal computed = maximum.subtract(share).max(ZERO);
    BigDecimal least =
        household.size() <= LARGEST_WITH_MINIMUM ? policy.get(FoodSettings.MINIMUM) : ZERO;
    if (computed.max(least).signum() == 0) {
      trace.add(Finding.FOOD_NO_BENEFIT.with(share, maximum));
      return result(gross, net, ZERO, ZERO);
    }
    trace.add(Finding.FOOD_ALLOTMENT.with(maximum, share, computed));
    if (least.compareTo(computed) > 0) {
      trace.add(Finding.FOOD_MINIMUM.with(least));
    }
    return result(gross, net, computed.max(least), prorated(computed));
  }

  /** 7 CFR 273.10(a)(1)(iii): every month has 30 days, and less than $10 is not issued. */
  private BigDecimal prorated(BigDecimal full) {
    int days = DAYS_A_MONTH + 1 - Math.min(policy.date().getDayOfMonth(), DAYS_A_MONTH);
    BigDecimal part =
        full.multiply(BigDecimal.valueOf(days))
            .divide(BigDecimal.valueOf(DAYS_A_MONTH), 0, RoundingMode.DOWN);
    return part.compareTo(BigDecimal.TEN) < 0 ? ZERO : part;
  }

  private void test(BigDecimal income, Setting<SizeTable> limits, Finding within, Finding over) {
    BigDecimal limit = policy.get(limits).forSize(household.size());
    trace.add(
        income.compareTo(limit) <= 0
            ? within.with(limit)
            : over.with(income, limit, household.size()));
  }

  /** 7 CFR 273.8(e)(17): nothing counts of someone on SSI or Temporary Assistance. */
  private void testResources(BigDecimal limit) {
    BigDecimal owned =
        household.everyone().stream()
            .filter(
                person ->
                    Collections.disjoint(
                        household.codesOf(person), Set.of(AssistanceCode.C, AssistanceCode.I)))
            .flatMap(person -> requireNonNullElse(person.resources(), List.<Resource>of()).stream())
            .filter(resource -> !EXEMPT.contains(resource.type()))
            .map(
                resource ->
                    resource.type() == ResourceType.VEHICLE
                        ? resource
                            .value()
                            .subtract(policy.get(FoodSettings.VEHICLE_EXCLUSION))
                            .max(ZERO)
                        : resource.value())
            .reduce(ZERO, BigDecimal::add)
            .setScale(2, RoundingMode.HALF_UP);
    trace.add(
        (owned.compareTo(limit) <= 0
                ? Finding.COUNTED_RESOURCES_WITHIN
                : Finding.COUNTED_RESOURCES_OVER)
            .with(owned, limit));
  }

  private FoodDetermination result(
      BigDecimal gross, BigDecimal net, BigDecimal benefit, BigDecimal firstMonth) {
    return new FoodDetermination(
        benefit.signum() > 0,
        household.isCategorical(),
        household.members().stream().map(Person::ref).toList(),
        household.underWorkRules(),
        gross,
        net,
        benefit,
        firstMonth,
        policy.version(),
        trace.steps());
  }
}
