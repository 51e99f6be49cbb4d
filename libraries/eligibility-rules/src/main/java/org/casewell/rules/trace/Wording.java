package org.casewell.rules.trace;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.casewell.rules.facts.Engagement;
import org.jspecify.annotations.Nullable;

/**
 * A finding's sentence, with placeholders such as {@code {size}}, {@code {limit:money}} and {@code
 * {ends:date}}. The placeholder {@code {group}} is the step's group and takes no value.
 *
 * <p>A second line is a later wording, which names more values. It is used for a step that has
 * them. They come after the first line's values and the unspoken ones.
 */
final class Wording {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\{(\\w+)(?::(money|date|month|months|exclusion))?}");
  private static final DateTimeFormatter LONG_DATE =
      DateTimeFormatter.ofPattern("MMMM d, uuuu", Locale.US);
  private static final DateTimeFormatter SPANISH_DATE =
      DateTimeFormatter.ofPattern("d 'de' MMMM 'de' uuuu", Locale.forLanguageTag("es-US"));
  private static final DateTimeFormatter MONTH =
      DateTimeFormatter.ofPattern("MMMM uuuu", Locale.US);
  private static final DateTimeFormatter SPANISH_MONTH =
      DateTimeFormatter.ofPattern("MMMM 'de' uuuu", Locale.forLanguageTag("es-US"));
  private static final String GROUP = "group";

  private record Slot(String before, String name, String format) {}

  private final List<Slot> slots = new ArrayList<>();
  private final String ending;
  private final String[] names;
  private final @Nullable Wording later;

  Wording(String lines, String... unspokenValues) {
    this(lines.lines().toList(), List.of(), unspokenValues);
  }

  private Wording(List<String> lines, List<String> earlierNames, String... unspokenValues) {
    String words = lines.get(0);
    Matcher placeholder = PLACEHOLDER.matcher(words);
    int end = 0;
    while (placeholder.find()) {
      slots.add(
          new Slot(
              words.substring(end, placeholder.start()),
              placeholder.group(1),
              requireNonNullElse(placeholder.group(2), "")));
      end = placeholder.end();
    }
    ending = words.substring(end);
    names =
        Stream.of(
                earlierNames.stream(),
                slots.stream()
                    .map(Slot::name)
                    .filter(name -> !name.equals(GROUP) && !earlierNames.contains(name)),
                Arrays.stream(unspokenValues))
            .flatMap(part -> part)
            .toArray(String[]::new);
    later = lines.size() == 1 ? null : new Wording(lines.subList(1, lines.size()), List.of(names));
  }

  /** Pairs the values with their names. */
  Map<String, String> name(Object... values) {
    if (later != null && values.length > names.length) {
      return later.name(values);
    }
    if (values.length != names.length) {
      throw new IllegalArgumentException("Expected values for " + Arrays.toString(names));
    }
    if (values.length == 0) {
      return Map.of();
    }
    var texts = new String[values.length];
    for (int i = 0; i < values.length; i++) {
      texts[i] =
          values[i] instanceof BigDecimal number ? number.toPlainString() : values[i].toString();
    }
    return new NamedValues(names, texts);
  }

  String say(Step step, Language language) {
    return say(step, language, language::label);
  }

  String say(Step step, Language language, Function<Group, String> labels) {
    if (later != null && step.values().get(later.names[later.names.length - 1]) != null) {
      return later.say(step, language, labels);
    }
    var text = new StringBuilder(192);
    for (Slot slot : slots) {
      text.append(slot.before());
      String value =
          slot.name().equals(GROUP)
              ? labels.apply(requireNonNull(step.group()))
              : requireNonNull(step.values().get(slot.name()));
      switch (slot.format()) {
        case "money" -> appendMoney(text, value);
        case "date" ->
            (language == Language.SPANISH ? SPANISH_DATE : LONG_DATE)
                .formatTo(LocalDate.parse(value), text);
        case "month" -> appendMonth(text, value, language);
        case "months" -> appendMonths(text, value, language);
        case "exclusion" -> text.append(language.describe(Engagement.Exclusion.valueOf(value)));
        default -> text.append(value);
      }
    }
    return text.append(ending).toString();
  }

  private static void appendMonth(StringBuilder text, String month, Language language) {
    (language == Language.SPANISH ? SPANISH_MONTH : MONTH).formatTo(YearMonth.parse(month), text);
  }

  /** Writes 2027-01/2027-06 as January 2027 through June 2027, and a single month once. */
  private static void appendMonths(StringBuilder text, String period, Language language) {
    String first = period.substring(0, period.indexOf('/'));
    String last = period.substring(period.indexOf('/') + 1);
    if (language == Language.SPANISH && !first.equals(last)) {
      text.append("de ");
    }
    appendMonth(text, first, language);
    if (!first.equals(last)) {
      appendMonth(text.append(language == Language.SPANISH ? " a " : " through "), last, language);
    }
  }

  /** Writes 2705.00 as $2,705.00, straight from the digits that the trace holds. */
  private static void appendMoney(StringBuilder text, String plain) {
    int first = plain.startsWith("-") ? 1 : 0;
    int point = plain.indexOf('.') < 0 ? plain.length() : plain.indexOf('.');
    text.append(first == 1 ? "-$" : "$");
    for (int i = first; i < point; i++) {
      if (i > first && (point - i) % 3 == 0) {
        text.append(',');
      }
      text.append(plain.charAt(i));
    }
    text.append(plain, point, plain.length());
  }
}
