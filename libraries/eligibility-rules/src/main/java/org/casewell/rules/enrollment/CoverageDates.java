package org.casewell.rules.enrollment;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.policy.Age;
import org.casewell.policy.Policy;
import org.casewell.rules.Determination;
import org.casewell.rules.Engine;
import org.casewell.rules.PersonResult;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.EarlierFacts;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.Program;
import org.casewell.rules.facts.Review;
import org.casewell.rules.tables.CoverageGroup;
import org.casewell.rules.tables.RenewalSettings;
import org.casewell.rules.tables.Revision;
import org.casewell.rules.tables.Settings;
import org.casewell.rules.trace.Category;
import org.casewell.rules.trace.Group;
import org.jspecify.annotations.Nullable;

/**
 * 42 CFR 435.915 and 435.916: when coverage starts, how far back it reaches, when it is renewed.
 */
final class CoverageDates {
  private static final int MEDICARE_AGE = 65;

  private final Engine engine;
  private final Application application;
  private final Policy policy;
  private final YearMonth applied;
  private final YearMonth decided;
  private final boolean retroactive;
  private final List<EarlierFacts> earlierFacts;
  private final Map<LocalDate, Determination> earlierDays = new HashMap<>();

  CoverageDates(
      Engine engine,
      Application application,
      boolean retroactive,
      List<EarlierFacts> earlierFacts,
      LocalDate decidedOn) {
    this.earlierFacts = earlierFacts;
    this.engine = engine;
    this.application = application;
    this.policy = engine.policyOn(application.state(), application.date());
    this.applied = YearMonth.from(application.date());
    this.decided =
        Revision.SECOND.appliesUnder(policy)
            ? YearMonth.from(later(decidedOn, application.date()))
            : applied;
    this.retroactive = retroactive;
  }

  Award award(PersonResult result) {
    Person person =
        application.people().stream()
            .filter(listed -> listed.ref().equals(result.ref()))
            .findFirst()
            .orElseThrow();
    LocalDate born = person.birthDate();
    var coverage = new ArrayDeque<CoveredDays>();
    LocalDate renewalDue = null;
    if (CoverageProgram.of(result).isPresent()) {
      coverage.add(days(result, start(result, born), null));
      renewalDue = renewalDue(result, person);
    }
    List<Award.EarlierMonth> earlier =
        retroactive && result.category() != Category.DEEMED_NEWBORN
            ? earlierMonths(result, person)
            : List.of();
    for (Award.EarlierMonth month : earlier) {
      if (isMedicaid(month.result())) {
        prepend(
            days(month.result(), later(month.month().atDay(1), born), month.month().atEndOfMonth()),
            coverage);
      }
    }
    Deque<CoveredDays> savings = savings(result, earlier, person);
    if (result.medicareSavings() != null && CoverageProgram.of(result).isEmpty()) {
      renewalDue = endOfMonth(policy.get(Settings.CERTIFICATION_MONTHS));
    }
    return new Award(
        result.ref(),
        Stream.concat(coverage.stream(), savings.stream()).toList(),
        renewalDue,
        earlier);
  }

  /**
   * 42 USC 1396a(e)(8): QMB starts with the month after the decision. SLMB and QI can reach back.
   */
  private Deque<CoveredDays> savings(
      PersonResult result, List<Award.EarlierMonth> earlier, Person person) {
    var savings = new ArrayDeque<CoveredDays>();
    CoverageProgram.savingsOf(result)
        .ifPresent(
            program ->
                savings.add(
                    new CoveredDays(
                        program,
                        Category.MEDICARE_SAVINGS,
                        (program == CoverageProgram.QMB ? decided.plusMonths(1) : applied).atDay(1),
                        null)));
    for (Award.EarlierMonth month : earlier) {
      earlierSavings(month.month(), month.result(), person)
          .ifPresent(
              program ->
                  prepend(
                      new CoveredDays(
                          program,
                          Category.MEDICARE_SAVINGS,
                          month.month().atDay(1),
                          month.month().atEndOfMonth()),
                      savings));
    }
    return savings;
  }

  /**
   * 42 USC 1396a(a)(34). QI is granted by calendar year, so it does not reach into the year before.
   */
  private Optional<CoverageProgram> earlierSavings(
      YearMonth month, PersonResult result, Person person) {
    return CoverageProgram.savingsOf(result)
        .filter(
            program ->
                program == CoverageProgram.SLMB
                    || (program == CoverageProgram.QI && month.getYear() == applied.getYear()))
        .filter(
            program -> Revision.SECOND.appliesUnder(policy) && !isBeforeMedicare(month, person));
  }

  /** Medicare for age starts with the month of the day before the 65th birthday: 42 CFR 406.10. */
  private boolean isBeforeMedicare(YearMonth month, Person person) {
    YearMonth first = YearMonth.from(person.birthDate().plusYears(MEDICARE_AGE).minusDays(1));
    return !person.disabled()
        && !person.blind()
        && month.isBefore(first)
        && !first.isAfter(applied);
  }

  /**
   * A protected period is reviewed when it ends. Otherwise the state's table of coverage groups has
   * the say.
   */
  private @Nullable LocalDate renewalDue(PersonResult result, Person person) {
    if (result.protectedThrough() != null) {
      return YearMonth.from(result.protectedThrough()).atEndOfMonth();
    }
    if (result.group() == Group.ADULT && !person.americanIndian()) {
      return endOfMonth(
          Math.min(
              policy.get(Settings.CERTIFICATION_MONTHS),
              policy
                  .on(Review.rulesDay(person, application.date()))
                  .get(RenewalSettings.ADULT_MONTHS)));
    }
    CoverageGroup row =
        CoverageGroup.codeOf(
                requireNonNull(result.group()).name(),
                Age.on(application.date(), person.birthDate()),
                policy)
            .flatMap(code -> CoverageGroup.of(code, policy))
            .orElse(null);
    if (row != null && row.review() == CoverageGroup.Review.NONE) {
      return null;
    }
    // A pregnancy's review at its due date gives way to the federal postpartum period.
    return endOfMonth(
        row != null && row.review() == CoverageGroup.Review.MONTHS
            ? row.reviewMonths()
            : policy.get(Settings.CERTIFICATION_MONTHS));
  }

  private LocalDate endOfMonth(int counted) {
    return applied.plusMonths(counted - 1L).atEndOfMonth();
  }

  /** A deemed newborn is covered from birth, 42 CFR 435.117(b); nobody is covered before it. */
  private LocalDate start(PersonResult result, LocalDate born) {
    if (result.category() == Category.DEEMED_NEWBORN) {
      return born;
    }
    boolean wholeMonth =
        policy.get(Settings.STARTS_FIRST_OF_MONTH)
            || (retroactive && result.program() != Program.CHIP);
    return later(wholeMonth ? applied.atDay(1) : application.date(), born);
  }

  private List<Award.EarlierMonth> earlierMonths(PersonResult current, Person person) {
    LocalDate born = person.birthDate();
    var months = new ArrayList<Award.EarlierMonth>();
    for (int back = 1; back <= policy.get(Settings.RETROACTIVE_MONTHS); back++) {
      YearMonth month = applied.minusMonths(back);
      if (month.atEndOfMonth().isBefore(born)) {
        break;
      }
      PersonResult result = bestOf(month, current.ref(), born);
      boolean adultGroup =
          (current.group() != null ? current.group() : result.group()) == Group.ADULT;
      if (!adultGroup || back <= policy.get(Settings.ADULT_RETROACTIVE_MONTHS)) {
        months.add(
            new Award.EarlierMonth(
                month,
                isMedicaid(result) || earlierSavings(month, result, person).isPresent(),
                result));
      }
    }
    return months;
  }

  /** Ages change and babies arrive within a month, so its last day and its first are both tried. */
  private PersonResult bestOf(YearMonth month, String ref, LocalDate born) {
    PersonResult atEnd = resultOn(month.atEndOfMonth(), ref);
    if (atEnd.program() == Program.MEDICAID) {
      return atEnd;
    }
    PersonResult atStart = resultOn(later(month.atDay(1), born), ref);
    return isMedicaid(atStart) ? atStart : atEnd;
  }

  private PersonResult resultOn(LocalDate day, String ref) {
    return earlierDays
        .computeIfAbsent(day, on -> engine.decideOn(on, factsOn(on)))
        .people()
        .stream()
        .filter(result -> result.ref().equals(ref))
        .findFirst()
        .orElseThrow();
  }

  private Application factsOn(LocalDate day) {
    return earlierFacts.stream()
        .filter(facts -> !facts.from().isAfter(day))
        .reduce((earlier, later) -> later)
        .map(facts -> application.toBuilder().people(facts.people()).build())
        .orElse(application);
  }

  private static boolean isMedicaid(PersonResult result) {
    return CoverageProgram.of(result)
        .filter(program -> program != CoverageProgram.CHIP)
        .isPresent();
  }

  private static CoveredDays days(PersonResult result, LocalDate start, @Nullable LocalDate end) {
    return new CoveredDays(
        CoverageProgram.of(result).orElseThrow(),
        requireNonNull(result.group()).category(),
        start,
        end);
  }

  /** Puts earlier days in front, as one run where they join and are of the same kind. */
  private static void prepend(CoveredDays earlier, Deque<CoveredDays> coverage) {
    CoveredDays next = coverage.peekFirst();
    if (next != null
        && next.program() == earlier.program()
        && next.category() == earlier.category()
        && next.start().minusDays(1).equals(earlier.end())) {
      coverage.removeFirst();
      coverage.addFirst(
          new CoveredDays(next.program(), next.category(), earlier.start(), next.end()));
    } else {
      coverage.addFirst(earlier);
    }
  }

  private static LocalDate later(LocalDate one, LocalDate other) {
    return one.isAfter(other) ? one : other;
  }
}
