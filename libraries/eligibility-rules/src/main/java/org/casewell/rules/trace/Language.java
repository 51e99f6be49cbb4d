package org.casewell.rules.trace;

import java.util.Locale;

/** The languages in which reasons can be given. The Spanish is model-translated. */
public enum Language {
  ENGLISH,
  SPANISH;

  /** English stands in for any language that has no translation. */
  public static Language of(String tag) {
    return Locale.forLanguageTag(tag).getLanguage().equals("es") ? SPANISH : ENGLISH;
  }

  public String say(Step step) {
    return (this == SPANISH ? Spanish.wordingOf(step.finding()) : step.finding().wording())
        .say(step, this);
  }

  String label(Group group) {
    return this == SPANISH ? Spanish.labelOf(group) : group.label();
  }
}
