package org.casewell.rules.tables;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.casewell.policy.Policy;
import org.casewell.policy.Range;
import org.casewell.policy.Setting;
import org.casewell.rules.trace.Group;
import org.jspecify.annotations.Nullable;

/**
 * The figures and options of community engagement: 42 CFR 435.550 to 435.563. Read a state's start
 * and numbers of months through {@link EngagementChoices}.
 */
public final class EngagementSettings {
  /** Unemployment rates in percent: the nation's, and those of counties by name in upper case. */
  public record Unemployment(BigDecimal national, Map<String, BigDecimal> counties) {}

  /** A county qualifies from the lesser of a rate and a multiple of the nation's. */
  public record UnemploymentTest(BigDecimal percent, BigDecimal timesNational) {}

  private static final Declarations ALL = new Declarations();
  private static final Range UNEMPLOYMENT_RATE = Range.percent(0.3, 60).orZero();

  public static final Setting<List<Group>> GROUPS =
      ALL.listOf(
          "engagement.groups",
          "The groups that must show community engagement: ADULT, WAIVER_ADULT, or none.",
          Group.class);
  public static final Setting<Boolean> ENFORCED =
      ALL.flag(
          "engagement.enforced",
          "A shortfall denies or ends coverage. When off, people are still assessed.");
  public static final Setting<Integer> HOURS =
      ALL.add(
          "engagement.hours",
          "Hours that pass a month.",
          value -> value.wholeNumber(1, 744, Range.of("hours a month", 40, 250)));
  public static final Setting<BigDecimal> MINIMUM_WAGE =
      ALL.add(
          "engagement.minimumWage",
          "The federal minimum wage. Those hours at this wage are the income that passes a month.",
          value -> {
            if (value.number().signum() <= 0) {
              throw value.fault("expected a wage above zero");
            }
            return value.number(Range.of("dollars an hour", 4, 50));
          });
  public static final Setting<BigDecimal> HOURS_A_CREDIT =
      ALL.number(
          "engagement.hoursACredit",
          "Monthly hours for each credit hour of study.",
          Range.of("hours a month", 4, 30));
  public static final Setting<Integer> APPLICATION_MONTHS =
      ALL.whole(
          "engagement.applicationMonths",
          "Months just before the month of application that must all pass.",
          1,
          3);
  public static final Setting<Integer> RENEWAL_MONTHS =
      ALL.whole(
          "engagement.renewalMonths",
          "Months between renewals that must pass, in any order.",
          1,
          12);
  public static final Setting<Boolean> INCOME_AS_HOURS =
      ALL.flag(
          "engagement.incomeAsHours",
          "Where hours of work are unknown, a person's own income over the minimum wage stands for them.");
  public static final Setting<Boolean> PRORATES =
      ALL.flag(
          "engagement.proratesSeasonalIncome",
          "A seasonal worker's income is averaged over the calendar year instead of the six months before.");
  public static final Setting<Boolean> HARDSHIPS =
      ALL.flag("engagement.hardships", "Short-term hardships excuse a month.");
  public static final Setting<List<String>> DISASTER_COUNTIES =
      ALL.add(
          "engagement.disasterCounties",
          "Counties under a presidential emergency or disaster declaration; ALL for the whole state.",
          list -> list.items().stream().map(county -> key(county.text())).toList());
  public static final Setting<Unemployment> UNEMPLOYMENT =
      ALL.add(
          "engagement.unemployment",
          "The national rate, and the rates of the counties that CMS has approved.",
          value ->
              new Unemployment(
                  value.withKeys("national", "counties").get("national").number(UNEMPLOYMENT_RATE),
                  value.get("counties").entries().stream()
                      .collect(
                          toMap(
                              county -> key(county.key().text()),
                              county -> county.value().number(UNEMPLOYMENT_RATE),
                              BigDecimal::max))));
  public static final Setting<UnemploymentTest> UNEMPLOYMENT_TEST =
      ALL.add(
          "engagement.unemploymentTest",
          "A county's rate is a hardship from the lesser of these two.",
          value ->
              new UnemploymentTest(
                  value
                      .withKeys("percent", "timesNational")
                      .get("percent")
                      .number(Range.percent(1, 50)),
                  value.get("timesNational").number(Range.of("a multiple", 1, 10))));
  public static final Setting<Integer> CURE_DAYS =
      ALL.whole(
          "engagement.cureDays",
          "The last day to answer a notice of noncompliance, in days after its mailing. It is received on day 5, which is the first of the 30 days.",
          34,
          90);
  public static final Setting<Integer> STATEMENT_MONTHS =
      ALL.whole(
          "engagement.statementMonths",
          "Months for which a stated exclusion that can change still counts at a renewal from data.",
          0,
          12);

  static final Setting<Integer> CHECK_EVERY_MONTHS =
      ALL.whole(
          "engagement.checkEveryMonths",
          "Months from one check to the next between renewals; 0 for no such checks.",
          0,
          11);
  static final Setting<Integer> CHECK_MONTHS =
      ALL.whole(
          "engagement.checkMonths",
          "Months since the last check that must pass at such a check.",
          1,
          11);
  static final Setting<Integer> OUTREACH_MONTHS =
      ALL.whole(
          "engagement.outreachMonths",
          "The first outreach notice is due this many months, plus the months needed at application, before the start.",
          3,
          12);
  static final Setting<PublishedChoices> PUBLISHED =
      ALL.add(
          "engagement.published",
          "What the state is reported to have chosen, where that could be stricter than the default. It applies once the agency confirms it.",
          PublishedChoices::read);
  static final Setting<Boolean> PUBLISHED_CONFIRMED =
      ALL.flag(
          "engagement.publishedConfirmed",
          "The agency confirms the choices in engagement.published.");

  private EngagementSettings() {}

  static List<Setting<?>> all() {
    return ALL.all();
  }

  /** A county's name as the tables hold it. */
  public static String key(String county) {
    return county.strip().toUpperCase(Locale.ROOT).replaceFirst(" COUNTY$", "");
  }

  /**
   * DISASTER or UNEMPLOYMENT, if the county has one on the policy's day. It excuses a month only
   * where the state offers hardships.
   */
  public static Optional<String> countyHardship(@Nullable String county, Policy policy) {
    String name = key(requireNonNullElse(county, ""));
    if (!Collections.disjoint(policy.get(DISASTER_COUNTIES), List.of(name, "ALL"))) {
      return Optional.of("DISASTER");
    }
    Unemployment rates = policy.get(UNEMPLOYMENT);
    UnemploymentTest test = policy.get(UNEMPLOYMENT_TEST);
    BigDecimal threshold = test.percent().min(rates.national().multiply(test.timesNational()));
    return Optional.ofNullable(rates.counties().get(name))
        .filter(rate -> rate.compareTo(threshold) >= 0)
        .map(rate -> "UNEMPLOYMENT");
  }
}
