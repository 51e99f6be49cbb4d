package org.casewell.platform.csv;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads values as people type them and spreadsheets rewrite them. Where a cell could mean two
 * things, it is refused with the way to write it.
 */
public final class Cells {
  /** A cell that cannot be read. The message follows the column's name. */
  public static final class Unreadable extends RuntimeException {
    Unreadable(String message) {
      super(message, null, false, false);
    }
  }

  private static final Pattern DIGITS = Pattern.compile("'?=?\"?(\\d+)(?:[.,]0+)?\"?");
  private static final Pattern SYMBOLS =
      Pattern.compile("(?i)(?<![\\d.,])(USD|US\\$|\\$)|(USD|\\$)$");
  private static final Pattern POINT_DECIMAL =
      Pattern.compile("([1-9]\\d{0,2}(?:[,'’\\h]\\d{3})+|\\d*)(?:\\.(\\d{0,2})(0*))?");
  private static final Pattern COMMA_DECIMAL =
      Pattern.compile("([1-9]\\d{0,2}(?:[.'’\\h]\\d{3})+|\\d+),(\\d{1,2})");
  private static final Pattern MIDNIGHT =
      Pattern.compile("(?i)[ T](0?0:00(:00(\\.0+)?)?Z?|12:00(:00)? ?AM)$");
  private static final Pattern PARTS = Pattern.compile("[-/.,'’\\h]+");
  private static final int LONGEST = 40;

  private Cells() {}

  /** A number of fixed width, with the leading zeros that a spreadsheet dropped put back. */
  public static String padded(String cell, int width) {
    Matcher digits = DIGITS.matcher(cell);
    if (!digits.matches() || digits.group(1).length() > width) {
      throw new Unreadable(
          "must be up to "
              + width
              + " digits"
              + (cell.toUpperCase(Locale.ROOT).contains("E+")
                  ? "; the spreadsheet has rounded it, so format the column as text"
                  : ""));
    }
    return "0".repeat(width - digits.group(1).length()) + digits.group(1);
  }

  /** The nine digits of a Social Security number. */
  public static String ssn(String cell) {
    return padded(cell.replaceAll("[ -]", ""), 9);
  }

  /** A ZIP code. A spreadsheet leaves ZIP+4 alone, because it is no number. */
  public static String zip(String cell) {
    return cell.contains("-") ? cell : padded(cell, 5);
  }

  /** Such as 1250.5, $1,250.50 or 1.250,50. A minus sign or brackets make it negative. */
  public static BigDecimal number(String cell) {
    String bare =
        cell.length() > LONGEST
            ? ""
            : SYMBOLS.matcher(cell).replaceAll("").replaceAll("^[\\h+']+|\\h+$", "");
    String unsigned = bare.replaceAll("^[-−(]\\h*|\\h*[-)]$", "");
    Matcher point = POINT_DECIMAL.matcher(unsigned);
    Matcher written = point.matches() ? point : COMMA_DECIMAL.matcher(unsigned);
    if (!written.matches() || unsigned.chars().noneMatch(Character::isDigit)) {
      throw new Unreadable("must be a number with at most two decimals, such as 1250.50");
    }
    if (unsigned.matches("[1-9]\\d{0,2}\\.\\d{3}")) {
      throw new Unreadable("could be a thousand times more or less; write it like 1250.00 or 1.25");
    }
    var number =
        new BigDecimal(
            "0"
                + written.group(1).replaceAll("\\D", "")
                + "."
                + requireNonNullElse(written.group(2), ""));
    return unsigned.equals(bare) ? number : number.negate();
  }

  /** Such as 2026-04, 4/2026, Apr-26, April 2026, or the month's first day as a date. */
  public static YearMonth month(String cell, LocalDate today) {
    String text =
        cell.length() > LONGEST
            ? ""
            : MIDNIGHT
                .matcher(cell)
                .replaceFirst("")
                .replaceFirst("^'", "")
                .replaceFirst("^(\\d{4})(\\d\\d)(01)?$", "$1-$2");
    List<String> parts = PARTS.splitAsStream(text).toList();
    if (parts.size() == 3) {
      parts = withoutFirstDay(parts);
    }
    if (parts.size() == 2) {
      boolean yearFirst = parts.get(0).matches("\\d{4}");
      int month = monthNumber(parts.get(yearFirst ? 1 : 0));
      String year = parts.get(yearFirst ? 0 : 1);
      // 4/15 is more likely a day than a month long ago.
      boolean couldBeADay =
          text.matches("\\d\\d?[-/.]\\d\\d")
              && Math.abs(fullYear(Integer.parseInt(year), today) - today.getYear()) > 1;
      if (month > 0 && year.matches("[1-9]\\d{3}|\\d\\d") && !couldBeADay) {
        return YearMonth.of(
            year.length() == 4 ? Integer.parseInt(year) : fullYear(Integer.parseInt(year), today),
            month);
      }
    }
    throw new Unreadable(
        "must be a month such as 2026-04, 4/2026 or Apr-26"
            + (text.matches("\\d{5}|\\d\\d?-[A-Za-z]{3}")
                ? "; the spreadsheet has turned it into a day, so format the column as text"
                : ""));
  }

  /** Such as 2026-04-15, 20260415, 4/15/26 in US order, 15-Apr-26 or April 15, 2026. */
  public static LocalDate day(String cell, LocalDate today) {
    String text =
        cell.length() > LONGEST
            ? ""
            : MIDNIGHT
                .matcher(cell)
                .replaceFirst("")
                .replaceFirst("^'", "")
                .replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
    List<String> parts = PARTS.splitAsStream(text).toList();
    // With dots, the day usually comes first, so neither order can be trusted.
    if (parts.size() == 3 && !text.matches("\\d\\d?\\.\\d\\d?\\..*")) {
      boolean yearFirst = parts.get(0).matches("\\d{4}");
      boolean dayFirst = !yearFirst && parts.get(1).matches("[A-Za-z]+");
      String year = parts.get(yearFirst ? 0 : 2);
      String day = parts.get(yearFirst ? 2 : dayFirst ? 0 : 1);
      int month = monthNumber(parts.get(yearFirst || dayFirst ? 1 : 0));
      if (month > 0 && year.matches("[1-9]\\d{3}|\\d\\d") && day.matches("\\d\\d?")) {
        YearMonth in =
            YearMonth.of(
                year.length() == 4
                    ? Integer.parseInt(year)
                    : fullYear(Integer.parseInt(year), today),
                month);
        if (in.isValidDay(Integer.parseInt(day))) {
          return in.atDay(Integer.parseInt(day));
        }
      }
    }
    throw new Unreadable("must be a day such as 2026-04-15, or 4/15/2026 in US order");
  }

  public static boolean yesOrNo(String cell) {
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "true", "t", "yes", "y", "x", "1" -> true;
      case "false", "f", "no", "n", "0" -> false;
      default -> throw new Unreadable("must be yes or no");
    };
  }

  /** A spreadsheet turns a month into its first day: 2026-04-01, 4/1/2026 or 1-Apr-26. */
  private static List<String> withoutFirstDay(List<String> parts) {
    int day = parts.get(0).matches("\\d{4}") ? 2 : parts.get(1).matches("[A-Za-z]+") ? 0 : 1;
    if (!parts.get(day).matches("0?1")) {
      throw new Unreadable(
          "is a day, and not a month's first in US order; write the month like 2026-04");
    }
    return IntStream.range(0, 3).filter(index -> index != day).mapToObj(parts::get).toList();
  }

  /** From 1 to 12, or 0 when the text is no month. */
  private static int monthNumber(String text) {
    if (text.matches("0?[1-9]|1[0-2]")) {
      return Integer.parseInt(text);
    }
    return Arrays.stream(Month.values())
        .filter(
            month -> text.length() >= 3 && month.name().startsWith(text.toUpperCase(Locale.ROOT)))
        .mapToInt(Month::getValue)
        .findFirst()
        .orElse(0);
  }

  /** The nearest year with these last two digits. */
  private static int fullYear(int twoDigits, LocalDate today) {
    return today.getYear() + Math.floorMod(twoDigits - today.getYear() + 50, 100) - 50;
  }
}
