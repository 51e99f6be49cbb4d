package org.casewell.rules.tables;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.casewell.policy.Policy;
import org.casewell.policy.Setting;
import org.casewell.policy.YamlValue;
import org.casewell.rules.trace.Category;

/** The options of hospital presumptive eligibility. */
public final class PresumptiveSettings {
  private static final Declarations ALL = new Declarations();

  public static final Setting<String> OFFICE =
      ALL.add(
          "presumptive.office", "The office that holds every presumptive case.", YamlValue::text);
  public static final Setting<Map<String, String>> UNITS =
      ALL.names(
          "presumptive.units", "Each region's unit. With none, a hospital may name any region.");
  public static final Setting<Integer> REPORT_DAYS =
      ALL.whole(
          "presumptive.reportWorkingDays",
          "Working days in which a hospital must report an approval.",
          1,
          30);
  public static final Setting<Integer> MONTHS_BETWEEN =
      ALL.whole(
          "presumptive.monthsBetween",
          "Months from the start of one period before another may start; 0 for no limit.",
          0,
          60);
  public static final Setting<Map<String, String>> COUPON_NAMES =
      ALL.names(
          "presumptive.couponNames",
          "The program's name for the categories that have a coupon page of their own.");
  public static final Setting<Map<String, String>> COUPON_CODES =
      ALL.names(
          "presumptive.couponCodes",
          "Codes that the claims system needs, on coupons and in its feed: by category, for EVERYONE, and WITHOUT_MEDICARE.");
  public static final Setting<Integer> CARE_MANAGEMENT_MONTHS =
      ALL.whole(
          "presumptive.careManagementMonths",
          "The length of a care management period, during which coupons are held.",
          1,
          60);

  private PresumptiveSettings() {}

  static List<Setting<?>> all() {
    return ALL.all();
  }

  /**
   * A person's codes for the claims system. The stand-in for a Medicare number never takes a real
   * one's place.
   */
  public static String codesOf(Category category, boolean hasMedicareNumber, Policy policy) {
    return Stream.of(
            category.name(), "EVERYONE", hasMedicareNumber ? "WITH_MEDICARE" : "WITHOUT_MEDICARE")
        .map(policy.get(COUPON_CODES)::get)
        .filter(Objects::nonNull)
        .collect(joining(" "));
  }
}
