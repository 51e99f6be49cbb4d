package org.casewell.rules.tables;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.casewell.policy.Range;
import org.casewell.policy.Setting;
import org.casewell.policy.YamlValue;
import org.casewell.rules.facts.ImmigrationStatus;
import org.casewell.rules.trace.OtherGroup;

/** The figures and options of the MAGI rules. */
public final class Settings {
  private static final Declarations ALL = new Declarations();

  static final Setting<Integer> REVISION =
      ALL.whole(
          "rules.revision",
          "The revision of the rules that these tables go with. Casewell sets it, so that older decisions replay as they were made.",
          2,
          2);
  public static final Setting<SizeTable> POVERTY_GUIDELINE =
      ALL.bySize(
          "poverty.guideline",
          "Yearly dollars by household size, filed under January 1 of the guideline's year.",
          Guideline.ONE_PERSON);
  public static final Setting<LocalDate> GUIDELINE_PUBLISHED_ON =
      ALL.add(
          "poverty.publishedOn",
          "The day a guideline was published, filed under January 1 of its year. A year with none is taken to be published in January.",
          YamlValue::date);
  public static final Setting<MonthDay> GUIDELINE_ADOPTED_ON =
      ALL.add(
          "poverty.adoptedOn",
          "The month and day from which a year's guideline is used.",
          Settings::monthDay);
  public static final Setting<Integer> GUIDELINE_GRACE_YEARS =
      ALL.whole(
          "poverty.graceYears",
          "For how many later years the newest guideline may stand in for a missing one.",
          0,
          10);

  public static final Setting<IncomeLimit> INFANT_LIMIT = limit("infant", "infants");
  public static final Setting<IncomeLimit> YOUNG_CHILD_LIMIT =
      limit("youngChild", "children past infancy and under 6");
  public static final Setting<IncomeLimit> OLDER_CHILD_LIMIT =
      limit("olderChild", "children aged 6 to 18");
  public static final Setting<IncomeLimit> YOUNG_ADULT_LIMIT =
      lowLimit("youngAdult", "people aged 19 and 20");
  public static final Setting<IncomeLimit> PREGNANT_LIMIT = limit("pregnant", "pregnant people");
  public static final Setting<IncomeLimit> PARENT_LIMIT =
      lowLimit("parent", "parents and caretaker relatives");
  public static final Setting<IncomeLimit> ADULT_LIMIT = limit("adult", "the adult group");
  public static final Setting<IncomeLimit> WAIVER_ADULT_LIMIT =
      lowLimit("waiverAdult", "adults under a section 1115 waiver");
  public static final Setting<IncomeLimit> CHIP_CHILD_LIMIT =
      limit("chipChild", "children in a separate CHIP");
  public static final Setting<IncomeLimit> CHIP_PREGNANT_LIMIT =
      limit("chipPregnant", "pregnant people in CHIP");
  public static final Setting<IncomeLimit> CHIP_PRENATAL_LIMIT =
      limit("chipPrenatal", "CHIP from conception to the end of pregnancy");
  public static final Setting<BigDecimal> DISREGARD_POINTS =
      ALL.number(
          "limits.disregardPoints",
          "Points of the guideline added to a person's highest standard in each program.",
          Range.of("percentage points", 1, 20).orZero());
  public static final Setting<Boolean> ROUND_LIMITS_UP =
      ALL.flag(
          "limits.roundUpToDollar",
          "Monthly limits are published, and applied, rounded up to the dollar.");

  public static final Setting<Integer> INFANT_UNDER_AGE =
      ALL.whole("child.infantUnderAge", "The infant limit applies below this age.", 1, 6);
  public static final Setting<Integer> DEPENDENT_UNDER_AGE =
      ALL.whole(
          "parent.childUnderAge",
          "A child below this age makes someone a parent or caretaker.",
          18,
          19);
  public static final Setting<Boolean> DEPENDENT_STUDENT =
      ALL.flag("parent.studentAged18", "A full-time secondary student aged 18 does so too.");
  public static final Setting<Integer> WAIVER_HOURS =
      ALL.add(
          "waiverAdult.activityHours",
          "Hours of work, study or service a month that the waiver group requires.",
          value -> value.wholeNumber(0, 744, Range.of("hours a month", 10, 250).orZero()));
  public static final Setting<Boolean> POSTPARTUM_YEAR =
      ALL.flag(
          "postpartum.twelveMonths", "Postpartum coverage lasts 12 months instead of 60 days.");
  public static final Setting<LocalDate> FOSTER_ANY_STATE_FROM =
      ALL.add(
          "formerFoster.anyStateIf18From",
          "Another state's foster care counts for those who turned 18 from this day.",
          YamlValue::date);
  public static final Setting<Boolean> CHIP_STATE_EMPLOYEES =
      ALL.flag(
          "chip.coversStateEmployees", "Access to a state employee health plan does not bar CHIP.");

  public static final Setting<UnbornCount> UNBORN_COUNT =
      ALL.add(
          "household.unborn",
          "How a pregnant person counts in other people's households.",
          value -> value.oneOf(UnbornCount.class));
  public static final Setting<Boolean> STUDENTS_ARE_CHILDREN =
      ALL.flag(
          "household.studentsUnder21",
          "Full-time students aged 19 and 20 count as children in a household.");
  public static final Setting<Boolean> SEPARATED_SPOUSE_COUNTS =
      ALL.flag(
          "household.separatedJointFiler",
          "Spouses who file jointly but live apart are in each other's household.");

  public static final Setting<BigDecimal> WEEKS_A_YEAR =
      ALL.number(
          "income.weeksAYear",
          "Weekly pay times this, over 12, is monthly pay. Pay every two weeks uses half of it.",
          Range.of("weeks a year", 48, 54));
  public static final Setting<FilingThresholds> FILING_THRESHOLDS =
      ALL.add(
          "income.filingThresholds",
          "Yearly income at which a dependant must file a tax return.",
          FilingThresholds::read);
  public static final Setting<BigDecimal> STUDENT_LOAN_CAP =
      ALL.number(
          "income.studentLoanInterestCap",
          "The most student loan interest that is deducted in a year.",
          Range.yearly(500, 20_000).orZero());
  public static final Setting<BigDecimal> CAPITAL_LOSS_CAP =
      ALL.number(
          "income.capitalLossCap",
          "The most net capital loss that offsets other income in a year.",
          Range.yearly(500, 25_000).orZero());
  public static final Setting<WinningsSpread> WINNINGS =
      ALL.add(
          "income.winnings",
          "How large gambling winnings are spread over months.",
          WinningsSpread::read);

  public static final Setting<Set<ImmigrationStatus>> QUALIFIED =
      statuses("qualified", "Statuses of a qualified noncitizen.");
  public static final Setting<Set<ImmigrationStatus>> NOT_QUALIFIED_FOR_CHIP =
      statuses("medicaidOnly", "Qualified statuses that open Medicaid but not CHIP.");
  public static final Setting<Set<ImmigrationStatus>> UNFUNDED =
      statuses(
          "unfunded", "Qualified statuses for which federal law no longer funds full coverage.");
  public static final Setting<Set<ImmigrationStatus>> BAR_EXEMPT =
      statuses("barExempt", "Statuses, present or former, that are free of the five-year bar.");
  public static final Setting<Set<ImmigrationStatus>> NOT_LAWFULLY_RESIDING =
      statuses("notLawfullyResiding", "Statuses that the lawfully-residing option does not reach.");
  public static final Setting<Boolean> LAWFULLY_RESIDING_CHILDREN =
      ALL.flag(
          "immigration.lawfullyResidingChildren",
          "Lawfully residing people under 21 are covered with no wait.");
  public static final Setting<Boolean> LAWFULLY_RESIDING_PREGNANT =
      ALL.flag(
          "immigration.lawfullyResidingPregnant",
          "Lawfully residing pregnant and postpartum people are covered with no wait.");

  public static final Setting<Boolean> STARTS_FIRST_OF_MONTH =
      ALL.flag(
          "coverage.startsFirstOfMonth",
          "Coverage starts on the first of the month of application instead of on its day.");
  public static final Setting<Integer> RETROACTIVE_MONTHS =
      ALL.whole(
          "coverage.retroactiveMonths",
          "Months before the month of application that Medicaid may cover.",
          0,
          3);
  public static final Setting<Integer> ADULT_RETROACTIVE_MONTHS =
      ALL.whole("coverage.adultRetroactiveMonths", "The same for the adult group.", 0, 3);
  public static final Setting<Integer> CERTIFICATION_MONTHS =
      ALL.whole(
          "coverage.certificationMonths",
          "Months from the first month of coverage to the renewal.",
          1,
          120);
  public static final Setting<Boolean> CHILDREN_CONTINUOUS =
      ALL.flag(
          "coverage.childrenContinuous",
          "A child keeps coverage for the whole certification period, whatever the income.");

  public static final Setting<List<OtherGroup>> OTHER_GROUPS_NOT_OFFERED =
      ALL.listOf(
          "otherGroups.notOffered",
          "Of the groups that Casewell does not decide, those that the state does not have. No result names them.",
          OtherGroup.class);

  private Settings() {}

  static List<Setting<?>> all() {
    return ALL.all();
  }

  private static Setting<IncomeLimit> limit(String name, String who) {
    return limit(name, who, IncomeLimit::read);
  }

  private static Setting<IncomeLimit> lowLimit(String name, String who) {
    return limit(name, who, IncomeLimit::readLow);
  }

  private static Setting<IncomeLimit> limit(
      String name, String who, Function<YamlValue, IncomeLimit> reader) {
    return ALL.add(
        "limits." + name, "Income standard, before the disregard, for " + who + ".", reader);
  }

  private static Setting<Set<ImmigrationStatus>> statuses(String name, String description) {
    return ALL.add(
        "immigration." + name,
        description,
        list ->
            Set.copyOf(
                list.items().stream().map(item -> item.oneOf(ImmigrationStatus.class)).toList()));
  }

  private static MonthDay monthDay(YamlValue value) {
    try {
      return MonthDay.parse("--" + value.text());
    } catch (DateTimeParseException e) {
      throw value.fault("expected a month and day such as 03-01, found '" + value.text() + "'");
    }
  }
}
