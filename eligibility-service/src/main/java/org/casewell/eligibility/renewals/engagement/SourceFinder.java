package org.casewell.eligibility.renewals.engagement;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.deciding.weighing.Decision;
import org.casewell.eligibility.renewals.evidence.Datum;
import org.casewell.eligibility.renewals.evidence.Evidence;
import org.casewell.eligibility.renewals.renewal.RenewalFile;
import org.casewell.rules.PersonResult;
import org.casewell.rules.facts.Engagement;
import org.casewell.rules.facts.EngagementMonth;
import org.casewell.rules.facts.Person;
import org.casewell.rules.tables.RenewalSettings;
import org.jspecify.annotations.Nullable;

/**
 * Finds where each fact of one check came from, among the evidence that the agency had on the day
 * of its decision. What no source or record accounts for is the household's statement.
 */
final class SourceFinder {

  private static final Set<String> IN_AGENCY_RECORDS =
      Set.of("UNDER_19", "MANDATORY_GROUP", "DISASTER", "UNEMPLOYMENT");

  private final Member member;
  private final Person facts;
  private final Engagement weighed;
  private final List<Evidence> onFile;
  private final Set<String> household;
  private final LocalDate decidedOn;
  private final Optional<LocalDate> incomeDataFrom;

  /**
   * With {@code fromData}, fresh evidence of income stood in for the stated figure in every month.
   */
  SourceFinder(
      RenewalFile renewalFile,
      Decision decision,
      Person facts,
      PersonResult result,
      boolean fromData) {
    this.member = renewalFile.member(facts.ref());
    this.facts = facts;
    this.weighed = requireNonNullElse(facts.engagement(), Engagement.NONE);
    this.decidedOn = decision.decidedOn();
    this.onFile =
        renewalFile.evidence().stream()
            .filter(one -> !one.receivedOn().isAfter(decision.decidedOn()))
            .toList();
    this.household = Set.copyOf(result.household());
    int freshMonths = renewalFile.policy().on(decidedOn).get(RenewalSettings.EVIDENCE_MONTHS);
    this.incomeDataFrom =
        fromData ? Optional.of(decidedOn.minusMonths(freshMonths)) : Optional.empty();
  }

  List<EngagementSource> ofExclusion(Engagement.Exclusion exclusion) {
    List<EngagementSource> data =
        weighed.exclusions().contains(exclusion)
            ? own(datum -> datum.exclusion() == exclusion)
            : List.of();
    boolean ownFoodCase =
        exclusion == Engagement.Exclusion.SNAP_WORK_RULES && member.getsFoodOn(decidedOn);
    return orElse(data, ownFoodCase ? EngagementSource.AGENCY_RECORD : EngagementSource.STATEMENT);
  }

  List<EngagementSource> ofExcuse(YearMonth month, String excuse) {
    boolean excluded = excuse.equals(EngagementMonth.Excuse.EXCLUDED.name());
    List<EngagementSource> data =
        excluded ? own(datum -> isOf(month, datum) && datum.exclusion() != null) : List.of();
    boolean onRecord =
        IN_AGENCY_RECORDS.contains(excuse) || (excluded && member.getsFoodOn(month.atDay(1)));
    return orElse(data, onRecord ? EngagementSource.AGENCY_RECORD : EngagementSource.STATEMENT);
  }

  List<EngagementSource> ofStudy(YearMonth month) {
    return orElse(
        own(datum -> isOf(month, datum) && Objects.equals(datum.halfTimeStudent(), true)),
        EngagementSource.STATEMENT);
  }

  /** Hours of several kinds add up, so the data may give only a part. */
  List<EngagementSource> ofHours(YearMonth month, BigDecimal total) {
    List<Evidence> data =
        evidence(
            one ->
                one.person().equals(facts.ref())
                    && isOf(month, one.datum())
                    && isPositive(one.datum().hours()));
    BigDecimal reported =
        data.stream().map(one -> requireNonNull(one.datum().hours())).reduce(ZERO, BigDecimal::add);
    return Stream.concat(
            data.stream().map(EngagementSource::of),
            reported.compareTo(total) < 0 ? Stream.of(EngagementSource.STATEMENT) : Stream.empty())
        .toList();
  }

  List<EngagementSource> ofIncome(YearMonth month, BigDecimal enough) {
    List<Evidence> ofMonth = incomes(datum -> isOf(month, datum));
    BigDecimal reported =
        ofMonth.stream()
            .map(one -> requireNonNull(one.datum().monthlyAmount()))
            .reduce(ZERO, BigDecimal::add);
    List<Evidence> data =
        reported.compareTo(enough) >= 0
            ? ofMonth
            : incomes(
                datum -> incomeDataFrom.filter(from -> !datum.asOf().isBefore(from)).isPresent());
    BigDecimal shown =
        data.stream()
            .map(one -> requireNonNull(one.datum().monthlyAmount()))
            .reduce(ZERO, BigDecimal::add);
    return shown.compareTo(enough) >= 0
        ? data.stream().map(EngagementSource::of).toList()
        : List.of(EngagementSource.STATEMENT);
  }

  /**
   * A season's average rests on the statement that the work is seasonal, and on any income reported
   * for the year before.
   */
  List<EngagementSource> ofSeason(YearMonth month) {
    return Stream.concat(
            Stream.of(EngagementSource.STATEMENT),
            incomes(datum -> !datum.asOf().isBefore(month.minusYears(1).atDay(1))).stream()
                .map(EngagementSource::of))
        .toList();
  }

  private List<Evidence> incomes(Predicate<Datum> wanted) {
    return evidence(
        one ->
            household.contains(one.person())
                && isPositive(one.datum().monthlyAmount())
                && wanted.test(one.datum()));
  }

  private List<EngagementSource> own(Predicate<Datum> wanted) {
    return evidence(one -> one.person().equals(facts.ref()) && wanted.test(one.datum())).stream()
        .map(EngagementSource::of)
        .toList();
  }

  private List<Evidence> evidence(Predicate<Evidence> wanted) {
    return onFile.stream().filter(wanted).toList();
  }

  private static boolean isOf(YearMonth month, Datum datum) {
    return YearMonth.from(datum.asOf()).equals(month);
  }

  private static boolean isPositive(@Nullable BigDecimal figure) {
    return figure != null && figure.signum() > 0;
  }

  private static List<EngagementSource> orElse(
      List<EngagementSource> data, EngagementSource other) {
    return data.isEmpty() ? List.of(other) : data;
  }
}
