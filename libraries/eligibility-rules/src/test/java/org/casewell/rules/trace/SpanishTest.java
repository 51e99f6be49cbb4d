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
                values.put(
                    slot.group(1),
                    "date".equals(slot.group(2))
                        ? "2026-03-1" + values.size()
                        : "month".equals(slot.group(2))
                            ? "203" + values.size() + "-03"
                            : "70" + values.size()));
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
}
