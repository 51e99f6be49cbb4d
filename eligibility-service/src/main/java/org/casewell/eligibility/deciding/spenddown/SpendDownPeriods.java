package org.casewell.eligibility.deciding.spenddown;

import static java.util.Comparator.comparing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.policy.Policy;
import org.casewell.rules.enrollment.Award;
import org.casewell.rules.nonmagi.Excess;
import org.casewell.rules.tables.NonMagiSettings;

/**
 * Opens, revises and ends the spend-down periods that decisions compute. It works on a copy of a
 * case's periods, and stores nothing.
 */
public final class SpendDownPeriods {
  private final List<SpendDown> stored;
  private final Map<UUID, SpendDown> periods = new LinkedHashMap<>();

  public SpendDownPeriods(List<SpendDown> stored) {
    this.stored = stored;
    stored.forEach(this::put);
  }

  /** The periods that are new, or differ from the stored ones. */
  public List<SpendDown> changed() {
    return periods.values().stream().filter(period -> !stored.contains(period)).toList();
  }

  /** A member's periods that bills could still meet. */
  public List<SpendDown> unmet(Member member) {
    return periods.values().stream()
        .filter(period -> period.awaitsBills() && period.people().contains(member.ref()))
        .toList();
  }

  /**
   * The retroactive months make a period of their own, from the first to the last with an excess.
   */
  public boolean openEarlier(Member member, List<Award.EarlierMonth> months) {
    List<Excess> over =
        months.stream()
            .map(month -> month.result().spendDown())
            .filter(Objects::nonNull)
            .sorted(comparing(Excess::start))
            .toList();
    if (over.isEmpty()) {
      return false;
    }
    Excess last = over.get(over.size() - 1);
    BigDecimal amount = over.stream().map(Excess::monthly).reduce(BigDecimal.ZERO, BigDecimal::add);
    LocalDate start = over.get(0).start();
    LocalDate end = YearMonth.from(last.start()).atEndOfMonth();
    return keep(member, new Excess(last.monthly(), start, end, amount, last.billsOf()));
  }

  public boolean open(Member member, Excess excess) {
    return keep(member, excess);
  }

  /**
   * The period starts with the first month that coverage will not fill. A state may keep to the one
   * that was running.
   */
  public boolean openAfterClosure(
      Member member, Excess excess, LocalDate lastCoveredDay, Policy policy) {
    int months = monthsOf(excess.start(), excess.end());
    YearMonth first = YearMonth.from(lastCoveredDay.plusDays(1));
    long passed = ChronoUnit.MONTHS.between(YearMonth.from(member.appliedOn()), first);
    int gone = policy.get(NonMagiSettings.KEEPS_PERIOD) ? Math.floorMod(passed, months) : 0;
    LocalDate end = first.plusMonths(months - gone - 1L).atEndOfMonth();
    BigDecimal amount = share(excess.amount(), months - gone, months);
    return keep(
        member, new Excess(excess.monthly(), first.atDay(1), end, amount, excess.billsOf()));
  }

  /** Someone who is covered outright needs no spend-down from that day on. */
  public void endBefore(Member member, LocalDate day) {
    end(member, unmet(member), day);
  }

  /**
   * Nor do bills help someone who now fails a test other than income. A worker's own period is the
   * worker's to end.
   */
  public void endComputedBefore(Member member, LocalDate day) {
    end(
        member,
        unmet(member).stream().filter(period -> period.monthlyExcess() != null).toList(),
        day);
  }

  private void end(Member member, List<SpendDown> ending, LocalDate day) {
    for (SpendDown period : ending) {
      List<String> others =
          period.people().stream().filter(ref -> !ref.equals(member.ref())).toList();
      if (!period.start().isBefore(day)
          || (!others.isEmpty()
              && !period.end().isBefore(day)
              && !member.hasOngoingCoverage()
              && period.monthlyExcess() != null)) {
        put(
            others.isEmpty()
                ? period.replace()
                : period.revised(others, period.end(), period.amount(), period.monthlyExcess()));
      } else if (others.isEmpty()
          && period.monthlyExcess() != null
          && !period.end().isBefore(day)) {
        put(shortened(period, day.minusDays(1)));
      }
    }
  }

  /** A computed period ends with the month in which the last of its people died. */
  public static SpendDown afterDeaths(SpendDown period, CaseFile file) {
    List<LocalDate> deaths =
        period.people().stream()
            .map(ref -> file.member(ref).person().dateOfDeath())
            .filter(Objects::nonNull)
            .toList();
    if (period.monthlyExcess() == null || deaths.size() < period.people().size()) {
      return period;
    }
    LocalDate last = YearMonth.from(Collections.max(deaths)).atEndOfMonth();
    return last.isBefore(period.start()) || !last.isBefore(period.end())
        ? period
        : shortened(period, last);
  }

  private static SpendDown shortened(SpendDown period, LocalDate last) {
    int months = monthsOf(period.start(), period.end());
    BigDecimal amount = share(period.amount(), monthsOf(period.start(), last), months);
    return period.revised(period.people(), last, amount, period.monthlyExcess());
  }

  /**
   * Whether anything is new. A worker's period stays, and the amount of one that has given coverage
   * never rises.
   */
  private boolean keep(Member member, Excess excess) {
    String ref = member.ref();
    for (SpendDown running : periods.values()) {
      if (running.overlaps(ref, excess.start(), excess.end())) {
        return revise(running, excess);
      }
    }
    for (SpendDown shared : periods.values()) {
      if (isSameAs(shared, excess)) {
        List<String> people = Stream.concat(shared.people().stream(), Stream.of(ref)).toList();
        put(shared.revised(people, shared.end(), shared.amount(), shared.monthlyExcess()));
        return true;
      }
    }
    put(
        SpendDown.open(
            member.caseId(),
            List.of(ref),
            excess.billsOf(),
            excess.start(),
            excess.end(),
            excess.amount(),
            excess.monthly()));
    return true;
  }

  private boolean revise(SpendDown running, Excess excess) {
    BigDecimal was = running.monthlyExcess();
    BigDecimal rise = was == null ? BigDecimal.ZERO : excess.monthly().subtract(was);
    if (rise.signum() == 0 || (running.coveredFrom() != null && rise.signum() > 0)) {
      return false;
    }
    int months = monthsOf(Dates.later(excess.start(), running.start()), running.end());
    BigDecimal sum = running.amount().add(rise.multiply(BigDecimal.valueOf(months)));
    BigDecimal amount = sum.max(BigDecimal.ZERO).setScale(2);
    put(running.revised(running.people(), running.end(), amount, excess.monthly()));
    return true;
  }

  private static boolean isSameAs(SpendDown period, Excess excess) {
    return !period.replaced()
        && period.monthlyExcess() != null
        && period.billsOf().equals(excess.billsOf())
        && period.start().equals(excess.start())
        && period.amount().compareTo(excess.amount()) == 0;
  }

  private void put(SpendDown period) {
    periods.put(period.id(), period);
  }

  private static int monthsOf(LocalDate first, LocalDate last) {
    return (int) ChronoUnit.MONTHS.between(YearMonth.from(first), YearMonth.from(last)) + 1;
  }

  private static BigDecimal share(BigDecimal amount, int months, int of) {
    return amount
        .multiply(BigDecimal.valueOf(months))
        .divide(BigDecimal.valueOf(of), 2, RoundingMode.DOWN);
  }
}
