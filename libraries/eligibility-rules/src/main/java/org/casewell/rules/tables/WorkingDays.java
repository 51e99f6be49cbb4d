package org.casewell.rules.tables;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.casewell.policy.YamlValue;

/** The agency's calendar: every day but weekends and its holidays. */
public final class WorkingDays {
  private static final Pattern WEEKDAY_FROM = Pattern.compile("([A-Za-z]+) from (\\d\\d-\\d\\d)");

  /** Each gives a holiday's day off in a year. */
  private final List<IntFunction<LocalDate>> holidays;

  private WorkingDays(List<IntFunction<LocalDate>> holidays) {
    this.holidays = holidays;
  }

  static WorkingDays read(YamlValue list) {
    return new WorkingDays(list.items().stream().map(WorkingDays::holiday).toList());
  }

  /** The day on which so many working days after this one have passed. */
  public LocalDate after(LocalDate day, int workingDays) {
    return Stream.iterate(day.plusDays(1), next -> next.plusDays(1))
        .filter(this::includes)
        .skip(workingDays - 1L)
        .findFirst()
        .orElseThrow();
  }

  /** A New Year's Day on a Saturday is kept in the year before, so both years are asked. */
  public boolean includes(LocalDate day) {
    return day.getDayOfWeek() != DayOfWeek.SATURDAY
        && day.getDayOfWeek() != DayOfWeek.SUNDAY
        && holidays.stream()
            .noneMatch(
                holiday ->
                    day.equals(holiday.apply(day.getYear()))
                        || day.equals(holiday.apply(day.getYear() + 1)));
  }

  private static IntFunction<LocalDate> holiday(YamlValue value) {
    try {
      Matcher weekday = WEEKDAY_FROM.matcher(value.text());
      if (weekday.matches()) {
        DayOfWeek dayOfWeek = DayOfWeek.valueOf(weekday.group(1).toUpperCase(Locale.ROOT));
        MonthDay from = MonthDay.parse("--" + weekday.group(2));
        return year -> from.atYear(year).with(TemporalAdjusters.nextOrSame(dayOfWeek));
      }
      if (value.text().length() > "12-25".length()) {
        LocalDate once = LocalDate.parse(value.text());
        return year -> once;
      }
      MonthDay yearly = MonthDay.parse("--" + value.text());
      return year -> observed(yearly.atYear(year));
    } catch (DateTimeException | IllegalArgumentException e) {
      throw value.fault(
          "expected a holiday such as 07-04, Monday from 01-15 or 2026-11-03, found '"
              + value.text()
              + "'");
    }
  }

  /** 5 USC 6103(b): a holiday on a weekend is kept on the nearest weekday. */
  private static LocalDate observed(LocalDate day) {
    return switch (day.getDayOfWeek()) {
      case SATURDAY -> day.minusDays(1);
      case SUNDAY -> day.plusDays(1);
      default -> day;
    };
  }
}
