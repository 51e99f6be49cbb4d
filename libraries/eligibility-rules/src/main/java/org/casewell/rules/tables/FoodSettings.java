package org.casewell.rules.tables;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.casewell.policy.NoPolicyException;
import org.casewell.policy.Policy;
import org.casewell.policy.Range;
import org.casewell.policy.Setting;
import org.casewell.rules.facts.ImmigrationStatus;

/** The figures of food assistance (SNAP), by federal fiscal year. All dollars are monthly. */
public final class FoodSettings {
  private static final Declarations ALL = new Declarations();
  public static final Setting<Boolean> NEEDS_OWN_TABLES =
      ALL.flag(
          "food.needsOwnTables",
          "The figures of the 48 states do not apply, so the state's file must give its own.");
  public static final Setting<SizeTable> MAXIMUM =
      ALL.bySize("food.maximum", "The maximum allotment.", Range.monthly(100, 1_500));
  public static final Setting<Optional<BigDecimal>> MAXIMUM_CAP =
      ALL.add(
          "food.maximumCap",
          "The most for a household of any size, or none.",
          value ->
              value.is("none")
                  ? Optional.empty()
                  : Optional.of(value.number(Range.monthly(1_000, 20_000))));
  public static final Setting<BigDecimal> MINIMUM =
      ALL.number("food.minimum", "The least for a household of one or two.", Range.monthly(5, 150));
  public static final Setting<SizeTable> GROSS_LIMIT =
      ALL.bySize(
          "food.grossLimit",
          "The limit on income before deductions: 130% of the guideline.",
          Range.monthly(700, 7_500));
  public static final Setting<SizeTable> NET_LIMIT =
      ALL.bySize(
          "food.netLimit", "The limit on net income: the guideline.", Range.monthly(500, 6_000));
  public static final Setting<SizeTable> STANDARD_DEDUCTION =
      ALL.bySize("food.standardDeduction", "The standard deduction.", Range.monthly(50, 1_000));
  public static final Setting<BigDecimal> SHELTER_CAP =
      ALL.number(
          "food.shelterCap",
          "The most shelter deduction, unless a member is elderly or disabled.",
          Range.monthly(200, 4_000));
  public static final Setting<BigDecimal> HOMELESS_DEDUCTION =
      ALL.number(
          "food.homelessDeduction",
          "The deduction for a homeless household that has shelter costs.",
          Range.monthly(50, 1_000).orZero());
  public static final Setting<BigDecimal> RESOURCE_LIMIT =
      ALL.number("food.resourceLimit", "The resource limit.", Range.atLeast("dollars", 1_000));
  public static final Setting<BigDecimal> ELDERLY_RESOURCE_LIMIT =
      ALL.number(
          "food.elderlyResourceLimit",
          "The same when a member is elderly or disabled.",
          Range.atLeast("dollars", 1_000));
  public static final Setting<BigDecimal> VEHICLE_EXCLUSION =
      ALL.number(
          "food.vehicleExclusion",
          "How much of each vehicle's value is left out.",
          Range.atLeast("dollars", 1_000).orZero());
  public static final Setting<List<ImmigrationStatus>> STATUSES =
      ALL.listOf(
          "food.statuses",
          "The statuses with which a noncitizen can get food assistance.",
          ImmigrationStatus.class);
  public static final Setting<Integer> CERTIFICATION_MONTHS =
      ALL.whole(
          "food.certificationMonths",
          "The length of a certification period, unless the worker sets another.",
          1,
          12);

  public static final Setting<Integer> TIME_LIMIT_UNDER_AGE =
      ALL.whole(
          "food.timeLimitUnderAge",
          "The time limit's work rule reaches members below this age. It bears only on community engagement.",
          18,
          100);

  private FoodSettings() {}

  static List<Setting<?>> all() {
    return ALL.all();
  }

  /**
   * Returns quietly when the tables have this state and fiscal year.
   *
   * @throws NoPolicyException when they do not
   */
  public static void require(Policy policy) {
    int year = fiscalYear(policy.date());
    for (Setting<?> setting :
        List.of(MAXIMUM, MINIMUM, GROSS_LIMIT, NET_LIMIT, STANDARD_DEDUCTION, SHELTER_CAP)) {
      if (!policy.has(setting) || fiscalYear(policy.figure(setting).from()) != year) {
        throw new NoPolicyException(
            policy.state(),
            policy.date(),
            "the tables have no " + setting.name() + " for fiscal year " + year);
      }
      if (policy.get(NEEDS_OWN_TABLES) && !policy.figure(setting).ofState()) {
        throw new NoPolicyException(
            policy.state(),
            policy.date(),
            "this state has food assistance figures of its own, and the tables lack its "
                + setting.name());
      }
    }
  }

  private static int fiscalYear(LocalDate day) {
    return day.plusMonths(3).getYear();
  }
}
