package org.casewell.notice.paper;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.casewell.events.Name;

/**
 * A language that letters are written in. It fills phrases, and writes dates, money and lists its
 * own way.
 */
public enum Language {
  ENGLISH("en", "MMMM d, uuuu", "MMMM uuuu", " and "),
  SPANISH("es", "d 'de' MMMM 'de' uuuu", "MMMM 'de' uuuu", " y ");

  /** Spanish has "e" for "y" before the sound of i: "Ana e Ida", but "Ana y Hierro". */
  private static final Pattern SOUND_OF_I = Pattern.compile("(?iu)[ií]|h[ií](?![aeo])");

  private final String tag;
  private final DateTimeFormatter day;
  private final DateTimeFormatter month;
  private final String and;

  Language(String tag, String day, String month, String and) {
    this.tag = tag;
    this.day = DateTimeFormatter.ofPattern(day, Locale.forLanguageTag(tag + "-US"));
    this.month = DateTimeFormatter.ofPattern(month, Locale.forLanguageTag(tag + "-US"));
    this.and = and;
  }

  /** English stands in for any other language. */
  public static Language of(String languageTag) {
    return Locale.forLanguageTag(languageTag).getLanguage().equals(SPANISH.tag) ? SPANISH : ENGLISH;
  }

  public String tag() {
    return tag;
  }

  public String say(Phrase phrase, Object... values) {
    return Phrase.SLOT
        .matcher(this == SPANISH ? phrase.spanish() : phrase.english())
        .replaceAll(
            slot -> Matcher.quoteReplacement(write(values[Integer.parseInt(slot.group(1))])));
  }

  public Line line(Phrase phrase, Object... values) {
    return Line.of(say(phrase, values));
  }

  public Line strong(Phrase phrase, Object... values) {
    return Line.strong(say(phrase, values));
  }

  public String write(Object value) {
    if (value instanceof LocalDate date) {
      return day.format(date);
    }
    if (value instanceof YearMonth yearMonth) {
      return month.format(yearMonth);
    }
    if (value instanceof BigDecimal amount) {
      return NumberFormat.getCurrencyInstance(Locale.US).format(amount);
    }
    if (value instanceof List<?> items) {
      int last = items.size() - 1;
      return last < 0
          ? ""
          : (last == 0
                  ? ""
                  : items.subList(0, last).stream().map(this::write).collect(joining(", "))
                      + andBefore(write(items.get(last))))
              + write(items.get(last));
    }
    return value instanceof Name name
        ? name.full()
        : value instanceof Phrase phrase ? say(phrase) : value.toString();
  }

  private String andBefore(String word) {
    return this == SPANISH && SOUND_OF_I.matcher(word).lookingAt() ? " e " : and;
  }
}
