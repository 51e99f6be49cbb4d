package org.casewell.eligibility.renewals.evidence;

import static java.math.BigDecimal.ZERO;
import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.policy.Policy;
import org.casewell.rules.facts.Engagement;
import org.casewell.rules.facts.EngagementMonth;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.PersonEdit;
import org.casewell.rules.facts.Resource;
import org.casewell.rules.facts.ResourceType;
import org.casewell.rules.income.IncomeCalendar;
import org.casewell.rules.tables.RenewalSettings;

/**
 * Reads a case's evidence to tell what wage files, banks and other sources show of each member.
 * Missing evidence is never taken for zero.
 */
public final class DataSources {
  private static final Set<ResourceType> IN_ACCOUNTS =
      EnumSet.of(
          ResourceType.BANK_ACCOUNT,
          ResourceType.CHECKING,
          ResourceType.SAVINGS,
          ResourceType.INVESTMENTS);

  private final List<Evidence> all;
  private final Policy policy;
  private final LocalDate freshFrom;

  /** The evidence is in the order it arrived. */
  public DataSources(List<Evidence> all, Policy policy) {
    this.all = all;
    this.policy = policy;
    this.freshFrom = policy.date().minusMonths(policy.get(RenewalSettings.EVIDENCE_MONTHS));
  }

  /** The person with the income and accounts that the sources show. */
  public Person over(Person stated, Member member) {
    PersonEdit found = stated.edit();
    income(stated, member).ifPresent(income -> found.withIncomes(income.incomes()));
    Optional<BigDecimal> inAccounts = assets(stated.ref());
    if (inAccounts.isPresent()) {
      var resources = new ArrayList<Resource>(requireNonNullElse(stated.resources(), List.of()));
      resources.removeIf(owned -> IN_ACCOUNTS.contains(owned.type()));
      resources.add(new Resource(ResourceType.BANK_ACCOUNT, inAccounts.get()));
      found.withResources(List.copyOf(resources));
    }
    return found.done();
  }

  /**
   * Nothing when no source has reported, or the person has since reported more than the sources
   * knew of.
   */
  public Optional<FoundIncome> income(Person stated, Member member) {
    List<Datum> data = fresh(stated.ref(), EvidenceKind::isIncome);
    if (data.isEmpty()) {
      return Optional.empty();
    }
    var typed = new EnumMap<IncomeType, BigDecimal>(IncomeType.class);
    data.stream()
        .flatMap(datum -> datum.type().stream())
        .distinct()
        .forEach(type -> typed.put(type, combined(data, Optional.of(type)).orElseThrow()));
    var calendar = new IncomeCalendar(policy, policy.date());
    FoundIncome found =
        FoundIncome.of(stated, typed, combined(data, Optional.empty()).orElse(null), calendar);
    LocalDate newest = data.stream().map(Datum::asOf).max(naturalOrder()).orElseThrow();
    Person shown = stated.edit().withIncomes(found.incomes()).done();
    BigDecimal own = calendar.monthly(stated, IncomeType::isMagi);
    boolean overtaken =
        !member.factsOn(newest).incomes().equals(stated.incomes())
            && own.compareTo(calendar.monthly(shown, IncomeType::isMagi)) > 0;
    return overtaken ? Optional.empty() : Optional.of(found);
  }

  public Optional<BigDecimal> assets(String ref) {
    return combined(fresh(ref, EvidenceKind.ASSETS::equals), Optional.empty());
  }

  /** The day that income or assets were last reported, if that is still fresh. */
  public Optional<LocalDate> meansReceivedOn(String ref) {
    return lastReceived(
        ref, datum -> datum.kind().isIncome() || datum.kind() == EvidenceKind.ASSETS);
  }

  /** The same for income alone. */
  Optional<LocalDate> incomeReceivedOn(String ref) {
    return lastReceived(ref, datum -> datum.kind().isIncome());
  }

  /** The same for a report that this person has died or lives in another state. */
  public Optional<LocalDate> absenceReceivedOn(String ref) {
    return lastReceived(
        ref,
        datum ->
            datum.kind() == EvidenceKind.DEATH
                || (datum.address() != null
                    && !datum.address().state().equals(policy.state().name())));
  }

  /**
   * What any evidence, however old, shows of a person's past months. A spouse's income counts with
   * their own.
   */
  public List<EngagementMonth> monthsOf(Member member, CaseFile file) {
    List<Member> couple = file.where(other -> other.equals(member) || isSpouse(other, member));
    return all.stream()
        .filter(evidence -> evidence.datum().bearsOnEngagement())
        .map(evidence -> YearMonth.from(evidence.datum().asOf()))
        .distinct()
        .map(month -> engagementIn(month, member, couple))
        .toList();
  }

  private EngagementMonth engagementIn(YearMonth month, Member member, List<Member> couple) {
    List<Datum> own =
        of(member.ref(), month).filter(datum -> datum.kind() == EvidenceKind.ENGAGEMENT).toList();
    BigDecimal hours = highest(own.stream().filter(datum -> datum.hours() != null)).orElse(null);
    BigDecimal income =
        couple.stream().map(one -> incomeIn(one.ref(), month)).reduce(ZERO, BigDecimal::add);
    boolean student = own.stream().anyMatch(one -> Objects.equals(one.halfTimeStudent(), true));
    boolean excluded = own.stream().anyMatch(datum -> datum.exclusion() != null);
    EngagementMonth.Excuse excuse = excluded ? EngagementMonth.Excuse.EXCLUDED : null;
    return new EngagementMonth(month, hours, null, null, null, null, student, income, excuse);
  }

  static boolean isSpouse(Member one, Member other) {
    return one.removedOn() == null
        && other.removedOn() == null
        && one.facts().livesElsewhere() == other.facts().livesElsewhere()
        && (one.ref().equals(other.facts().spouse()) || other.ref().equals(one.facts().spouse()));
  }

  /** A source that names no kind has reported the whole. */
  private BigDecimal incomeIn(String ref, YearMonth month) {
    List<Datum> data =
        of(ref, month)
            .filter(datum -> datum.kind().isIncome() && datum.bearsOnEngagement())
            .toList();
    return data.stream()
        .map(Datum::type)
        .filter(Optional::isPresent)
        .distinct()
        .map(type -> combined(data, type).orElseThrow())
        .reduce(ZERO, BigDecimal::add)
        .max(combined(data, Optional.empty()).orElse(ZERO));
  }

  private Stream<Datum> of(String ref, YearMonth month) {
    return all.stream()
        .filter(evidence -> evidence.person().equals(ref))
        .map(Evidence::datum)
        .filter(datum -> YearMonth.from(datum.asOf()).equals(month));
  }

  public List<Engagement.Exclusion> exclusionsOf(String ref) {
    return fresh(ref, EvidenceKind.ENGAGEMENT::equals).stream()
        .map(Datum::exclusion)
        .filter(Objects::nonNull)
        .toList();
  }

  private Optional<LocalDate> lastReceived(String ref, Predicate<Datum> wanted) {
    return freshOf(ref)
        .filter(evidence -> wanted.test(evidence.datum()))
        .map(Evidence::receivedOn)
        .max(naturalOrder());
  }

  private List<Datum> fresh(String ref, Predicate<EvidenceKind> wanted) {
    return freshOf(ref).map(Evidence::datum).filter(datum -> wanted.test(datum.kind())).toList();
  }

  private Stream<Evidence> freshOf(String ref) {
    return all.stream()
        .filter(
            evidence ->
                evidence.person().equals(ref) && !evidence.datum().asOf().isBefore(freshFrom));
  }

  private static Optional<BigDecimal> combined(List<Datum> data, Optional<IncomeType> type) {
    return highest(data.stream().filter(datum -> datum.type().equals(type)));
  }

  /** Sources may know of the same job or account, so the highest stands for them all. */
  private static Optional<BigDecimal> highest(Stream<Datum> data) {
    return data
        .collect(groupingBy(datum -> datum.source().toLowerCase(Locale.ROOT)))
        .values()
        .stream()
        .map(DataSources::newestTotal)
        .max(naturalOrder());
  }

  /** Adds up each payer's last report in the newest month that the source has. */
  private static BigDecimal newestTotal(List<Datum> ofSource) {
    LocalDate newest = ofSource.stream().map(Datum::asOf).max(naturalOrder()).orElseThrow();
    var byPayer = new HashMap<String, BigDecimal>();
    ofSource.stream()
        .filter(datum -> YearMonth.from(datum.asOf()).equals(YearMonth.from(newest)))
        .sorted(comparing(Datum::asOf))
        .forEach(
            datum ->
                byPayer.put(
                    requireNonNullElse(datum.payer(), "").toLowerCase(Locale.ROOT),
                    datum.figure()));
    return byPayer.values().stream().reduce(ZERO, BigDecimal::add);
  }
}
