package org.casewell.rules.tables;

import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.casewell.policy.Range;
import org.casewell.policy.Setting;
import org.casewell.policy.YamlValue;
import org.casewell.rules.trace.Category;

/** Premiums, and who qualifies for a state's own program. */
public final class ProgramSettings {
  /** Resource limits for someone who applies and for someone who is enrolled. */
  public record ResourceLimits(BigDecimal applicant, BigDecimal participant) {
    static ResourceLimits read(YamlValue value) {
      value.withKeys("applicant", "participant");
      return new ResourceLimits(
          value.get("applicant").number(NonMagiSettings.RESOURCES),
          value.get("participant").number(NonMagiSettings.RESOURCES));
    }
  }

  private static final Declarations ALL = new Declarations();
  public static final Setting<Map<String, PremiumPlan>> PREMIUMS =
      ALL.add(
          "premium.programs",
          "By program that has premiums: graceDays, hardship and any table.",
          mapping ->
              mapping.entries().stream()
                  .collect(
                      toMap(
                          entry -> entry.key().oneOf(Charging.class).name(),
                          entry -> PremiumPlan.read(entry.value()))));
  public static final Setting<SizeTable> GUIDELINE =
      ALL.bySize(
          "stateProgram.guideline",
          "The yearly poverty guideline of the state's own program.",
          Guideline.ONE_PERSON);
  public static final Setting<Integer> LIMIT_PERCENT =
      ALL.add(
          "stateProgram.limitPercent",
          "Its income limit, as a percentage of that guideline.",
          ProgramSettings::percent);
  public static final Setting<Integer> PREGNANT_GROSS_PERCENT =
      ALL.add(
          "stateProgram.pregnantGrossPercent",
          "The most that a pregnant member may have before unpaid medical bills are taken off.",
          ProgramSettings::percent);
  public static final Setting<Integer> RETROACTIVE_MONTHS =
      ALL.whole(
          "stateProgram.retroactiveMonths",
          "Months before an approved application that it covers on request.",
          0,
          3);
  public static final Setting<Boolean> COUNTS_NEWBORNS =
      ALL.flag(
          "stateProgram.countsNewborns",
          "A baby counts in the household while the program covers it as a newborn.");
  public static final Setting<Boolean> COUNTS_BARRED_CHILDREN =
      ALL.flag(
          "stateProgram.countsIneligibleNoncitizens",
          "A child with no qualifying immigration status counts in the household.");
  public static final Setting<Map<Category, ResourceLimits>> RESOURCE_LIMITS =
      ALL.add(
          "stateProgram.resourceLimits",
          "Its limits for an applicant and a participant, for ADULT or PREGNANT; a category that is not listed has none.",
          mapping ->
              mapping.entries().stream()
                  .collect(
                      toMap(
                          entry -> entry.key().oneOf(Category.class),
                          entry -> ResourceLimits.read(entry.value()))));

  /** The programs that can have premiums. */
  private enum Charging {
    MEDICAID,
    CHIP,
    STATE_PROGRAM
  }

  private ProgramSettings() {}

  static List<Setting<?>> all() {
    return ALL.all();
  }

  private static int percent(YamlValue value) {
    return value.wholeNumber(1, 1000, Range.percent(10, 1_000));
  }
}
