package org.casewell.rules.tables;

import java.time.LocalDate;
import org.casewell.policy.YamlValue;
import org.jspecify.annotations.Nullable;

/**
 * A state's choices for community engagement, as others report them. Null is no report.
 *
 * @param start a start before the federal one
 * @param enforcedFrom the day from which a shortfall denies, if that is after the start
 */
record PublishedChoices(
    @Nullable LocalDate start,
    @Nullable LocalDate enforcedFrom,
    @Nullable Integer applicationMonths,
    @Nullable Integer renewalMonths,
    @Nullable Integer checkEveryMonths,
    boolean proratesSeasonalIncome) {
  static final PublishedChoices NONE = new PublishedChoices(null, null, null, null, null, false);

  static PublishedChoices read(YamlValue value) {
    value.withKeys(
        "start",
        "enforcedFrom",
        "applicationMonths",
        "renewalMonths",
        "checkEveryMonths",
        "proratesSeasonalIncome");
    return new PublishedChoices(
        value.find("start").map(YamlValue::date).orElse(null),
        value.find("enforcedFrom").map(YamlValue::date).orElse(null),
        value
            .find("applicationMonths")
            .map(EngagementSettings.APPLICATION_MONTHS.reader())
            .orElse(null),
        value.find("renewalMonths").map(EngagementSettings.RENEWAL_MONTHS.reader()).orElse(null),
        value
            .find("checkEveryMonths")
            .map(EngagementSettings.CHECK_EVERY_MONTHS.reader())
            .orElse(null),
        value.find("proratesSeasonalIncome").map(YamlValue::flag).orElse(false));
  }
}
