package org.casewell.rules.tables;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.casewell.policy.Range;
import org.casewell.policy.Setting;

/**
 * The figures and options of the groups that are not decided by MAGI, and of moves between groups.
 */
public final class NonMagiSettings {
  /**
   * How SSI leads to Medicaid: in section 1634 states, in SSI-criteria states, and in 209(b)
   * states.
   */
  public enum SsiLink {
    AUTOMATIC,
    ON_APPLICATION,
    STATE_RULES
  }

  /** Whom a medically needy program is for. AGED includes the blind and the disabled. */
  public enum NeedyGroup {
    AGED,
    CHILD,
    PREGNANT,
    PARENT_CARETAKER
  }

  /** Percentages of the guideline for the Medicare Savings Programs. */
  public record SavingsLimits(BigDecimal qmb, BigDecimal slmb, BigDecimal qi) {}

  /** The most of a student's earnings that is left out. */
  public record StudentExclusion(BigDecimal monthly, BigDecimal yearly) {}

  private static final Declarations ALL = new Declarations();
  static final Range RESOURCES = Range.dollars(500, 1_000_000);
  private static final Range SAVINGS_PERCENT = Range.percent(50, 1_000);

  public static final Setting<Amounts> SSI_RATE =
      ALL.add(
          "ssi.rate",
          "The federal SSI benefit, monthly.",
          value -> Amounts.read(value, Range.monthly(300, 5_000)));
  public static final Setting<Amounts> SSI_RESOURCES =
      ALL.add(
          "ssi.resourceLimit", "SSI's resource limit.", value -> Amounts.read(value, RESOURCES));
  public static final Setting<BigDecimal> GENERAL_EXCLUSION =
      ALL.number(
          "ssi.generalExclusion",
          "Monthly dollars of any income that SSI leaves out.",
          Range.monthly(5, 200).orZero());
  public static final Setting<BigDecimal> EARNED_EXCLUSION =
      ALL.number(
          "ssi.earnedExclusion",
          "Monthly dollars of earnings that are left out before the rest is halved.",
          Range.monthly(10, 600).orZero());
  public static final Setting<StudentExclusion> STUDENT_EXCLUSION =
      ALL.add(
          "ssi.studentExclusion",
          "Earnings of a student under 22 that are left out.",
          value ->
              new StudentExclusion(
                  value
                      .withKeys("monthly", "yearly")
                      .get("monthly")
                      .number(Range.monthly(400, 6_000)),
                  value.get("yearly").number(Range.yearly(4_000, 50_000))));
  public static final Setting<BigDecimal> BURIAL_EXCLUSION =
      ALL.number(
          "ssi.burialExclusion",
          "Dollars of a person's life insurance and burial funds that are left out.",
          Range.dollars(500, 50_000).orZero());
  public static final Setting<SsiLink> SSI_LINK =
      ALL.add(
          "ssi.link",
          "How SSI leads to Medicaid: AUTOMATIC (section 1634), ON_APPLICATION (SSI criteria) or STATE_RULES (209(b)).",
          value -> value.oneOf(SsiLink.class));
  public static final Setting<Integer> SSI_EXTENSION_MONTHS =
      ALL.whole(
          "ssi.extensionMonths",
          "Months after the month of action for which coverage goes on untested when SSI ends.",
          0,
          12);
  public static final Setting<Boolean> SSI_MOVE_NEXT_MONTH =
      ALL.flag(
          "ssi.outOfStateThroughNextMonth",
          "A move that Social Security reports ends coverage with the month after the action.");
  public static final Setting<BigDecimal> INCREASE =
      ALL.number(
          "socialSecurity.increase",
          "The cost-of-living increase in percent, filed under the month in which it is first paid.",
          Range.percent(0.1, 20).orZero());
  public static final Setting<Boolean> CASH_AUTOMATIC =
      ALL.flag("cash.automatic", "Temporary Assistance brings Medicaid with no test of its own.");
  public static final Setting<Boolean> ADULT_CHILD_UNTESTED =
      ALL.flag(
          "adultChild.noFinancialTest",
          "A disabled adult child who lost SSI has no income or resource test.");
  public static final Setting<Boolean> ADULT_CHILD_CONFIRMED =
      ALL.flag(
          "adultChild.confirmedByWorker",
          "A worker contacts a disabled adult child who has lost SSI. Coverage goes on meanwhile.");
  public static final Setting<NeedStandard> AGED_LIMIT =
      ALL.add(
          "aged.incomeLimit",
          "The income limit for people who are aged, blind or disabled. Outside 209(b) states it is never under the SSI rate.",
          NeedStandard::read);
  public static final Setting<NeedStandard> BLIND_LIMIT =
      ALL.add("aged.blindIncomeLimit", "A separate limit for the blind.", NeedStandard::read);
  public static final Setting<Amounts> AGED_DISREGARD =
      ALL.add(
          "aged.disregard",
          "The state's monthly disregard, in place of SSI's general exclusion.",
          value -> Amounts.read(value, Range.monthly(5, 3_000).orZero()));
  public static final Setting<Amounts> AGED_RESOURCES =
      ALL.add(
          "aged.resourceLimit",
          "Their resource limit, or none.",
          value -> Amounts.readOrNone(value, RESOURCES));
  public static final Setting<SavingsLimits> SAVINGS_LIMITS =
      ALL.add(
          "savings.limits",
          "The income limits of QMB, SLMB and QI, in percent.",
          value ->
              new SavingsLimits(
                  value.withKeys("qmb", "slmb", "qi").get("qmb").number(SAVINGS_PERCENT),
                  value.get("slmb").number(SAVINGS_PERCENT),
                  value.get("qi").number(SAVINGS_PERCENT)));
  public static final Setting<Boolean> SAVINGS_RESOURCE_TEST =
      ALL.flag("savings.resourceTest", "The Medicare Savings Programs have a resource test.");
  public static final Setting<Amounts> SAVINGS_RESOURCES =
      ALL.add("savings.resourceLimit", "Its limit.", value -> Amounts.read(value, RESOURCES));
  public static final Setting<Boolean> PART_A_BUY_IN =
      ALL.flag(
          "savings.partABuyIn",
          "An SSI recipient is deemed a QMB even if Part A needs a premium. A state with a Part A buy-in agreement must do so, and a group payer may.");
  public static final Setting<List<NeedyGroup>> NEEDY_GROUPS =
      ALL.listOf("medicallyNeedy.groups", "Who may spend down.", NeedyGroup.class);
  public static final Setting<NeedStandard> NEEDY_LIMIT =
      ALL.add("medicallyNeedy.incomeLimit", "The income to spend down to.", NeedStandard::read);
  public static final Setting<Amounts> NEEDY_RESOURCES =
      ALL.add(
          "medicallyNeedy.resourceLimit",
          "The resource limit of the medically needy, or none.",
          value -> Amounts.readOrNone(value, RESOURCES));
  public static final Setting<Integer> BUDGET_MONTHS =
      ALL.whole(
          "medicallyNeedy.budgetMonths",
          "The months of one spend-down period, unless the table of coverage groups gives them.",
          1,
          6);
  public static final Setting<Boolean> KEEPS_PERIOD =
      ALL.flag(
          "spendDown.keepsPeriodAfterClosure",
          "After a closure for income, the spend-down is for what is left of the period that was running.");
  public static final Setting<Integer> TRANSITIONAL_MONTHS =
      ALL.whole("transitional.months", "Months of Medicaid after earnings end a parent's.", 0, 24);
  public static final Setting<Integer> SUPPORT_MONTHS =
      ALL.whole("transitional.supportMonths", "The same after spousal support does.", 0, 24);
  public static final Setting<Integer> SHORT_STAY_DAYS =
      ALL.whole(
          "shortStay.underDays",
          "A long-term-care stay of fewer days than this needs no long-term-care application.",
          1,
          100);
  public static final Setting<Integer> SHORT_STAY_LETTER_DAYS =
      ALL.whole(
          "shortStay.letterDays",
          "Days in which the facility is told that its span is open.",
          1,
          60);
  public static final Setting<Map<String, String>> GROUP_CODES =
      ALL.names("coverageGroups.codes", "The state's coverage group for each group of the engine.");
  public static final Setting<CoverageGroup> GROUPS =
      ALL.add(
          "coverageGroup.*",
          "A coverage group's review date, end date in the claims system, budget period and process.",
          CoverageGroup::read);

  private NonMagiSettings() {}

  static List<Setting<?>> all() {
    return ALL.all();
  }
}
