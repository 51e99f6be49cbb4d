package org.casewell.rules.trace;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.Objects;

/** A step's words in a letter, where they differ from the English reason that a decision stores. */
final class LetterWording {
  private static final Map<Finding, Wording> PLAINER =
      Map.of(
          Finding.GUIDELINE_OVERDUE,
          new Wording(
              "We used the income limits for {year}, because we did not have those for {dueYear} yet."),
          Finding.STATUS_NOT_FUNDED,
          new Wording(
              "Starting {from:date}, federal law does not allow full coverage with this immigration status."));

  private static final Map<Language, Wording> SHORT_MONTHS =
      Map.of(
          Language.ENGLISH,
          new Wording(
              " For {period:months}, our records show {income:money} of income and {hours} hours a month."),
          Language.SPANISH,
          new Wording(
              " Nuestros registros muestran {income:money} de ingresos y {hours} horas al mes ({period:months})."));

  private LetterWording() {}

  static String of(Step step, Language language, LocalDate today) {
    String words =
        language == Language.ENGLISH
            ? PLAINER
                .getOrDefault(step.finding(), step.finding().wording())
                .say(step, language, Group::plainLabel)
            : language.say(step);
    return step.values().containsKey("period")
        ? words + shortMonths(step, language, YearMonth.from(today))
        : words;
  }

  /**
   * The reader's own figures for the months that fell short of the work rule and are over. Months
   * in a row with the same figures share a sentence.
   */
  private static String shortMonths(Step step, Language language, YearMonth now) {
    Map<String, String> values = step.values();
    var text = new StringBuilder();
    YearMonth first = YearMonth.parse(requireNonNull(values.get("first")));
    while (first.isBefore(now)) {
      YearMonth last = first;
      while (last.plusMonths(1).isBefore(now) && sameFigures(values, first, last.plusMonths(1))) {
        last = last.plusMonths(1);
      }
      String income = values.get("income." + first);
      String hours = values.get("hours." + first);
      if (income != null && hours != null) {
        Step run =
            step.noting(Map.of("period", first + "/" + last, "income", income, "hours", hours));
        text.append(requireNonNull(SHORT_MONTHS.get(language)).say(run, language));
      }
      first = last.plusMonths(1);
    }
    return text.toString();
  }

  private static boolean sameFigures(Map<String, String> values, YearMonth one, YearMonth other) {
    return Objects.equals(values.get("income." + one), values.get("income." + other))
        && Objects.equals(values.get("hours." + one), values.get("hours." + other));
  }
}
