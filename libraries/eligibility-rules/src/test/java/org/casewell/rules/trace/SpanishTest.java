package org.casewell.rules.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SpanishTest {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)(?::(\\w+))?}");

  @ParameterizedTest
  @EnumSource(Finding.class)
  void everyFindingSaysTheSameValuesInBothLanguages(Finding finding) {
    var values = new HashMap<String, String>();
    PLACEHOLDER
        .matcher(
            ResourceBundle.getBundle("org.casewell.rules.trace.spanish", Locale.ROOT)
                .getString(finding.name()))
        .results()
        .forEach(
            slot ->
                values.put(slot.group(1), sample(String.valueOf(slot.group(2)), values.size())));
    var step = new Step(finding, finding.verdict(), Group.OLDER_CHILD, "", values);

    assertThat(numbersIn(Language.SPANISH.say(step)))
        .isEqualTo(numbersIn(Language.ENGLISH.say(step)));
  }

  private static List<String> numbersIn(String text) {
    return Pattern.compile("\\d+")
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .sorted()
        .toList();
  }

  private static String sample(String format, int place) {
    return switch (format) {
      case "date" -> "2026-03-1" + place;
      case "month" -> "203" + place + "-03";
      case "months" -> "2041-01/2042-02";
      case "exclusion" -> "CAREGIVER";
      default -> "70" + place;
    };
  }
}
