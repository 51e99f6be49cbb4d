package org.casewell.rules.trace;

import java.time.LocalDate;
import java.util.Locale;
import org.casewell.rules.facts.Engagement;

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

  /**
   * The step as a letter of this day puts it. These words are not stored with a decision, so they
   * may change.
   */
  public String tell(Step step, LocalDate today) {
    return LetterWording.of(step, this, today);
  }

  String label(Group group) {
    return this == SPANISH ? Spanish.labelOf(group) : group.label();
  }

  /** The words that finish a sentence about a person with this exclusion. */
  String describe(Engagement.Exclusion exclusion) {
    if (this == SPANISH) {
      return Spanish.descriptionOf(exclusion);
    }
    return switch (exclusion) {
      case FORMER_FOSTER_YOUTH -> "was in foster care and is under 26";
      case AMERICAN_INDIAN -> "is an American Indian or Alaska Native";
      case CAREGIVER -> "cares for a child under 14 or for someone with a disability";
      case DISABLED_VETERAN -> "is a veteran with a total disability";
      case MEDICALLY_FRAIL -> "has a disability or a serious health condition";
      case TANF_WORK_RULES -> "meets the work rules of cash assistance (TANF)";
      case SNAP_WORK_RULES -> "is under the work rules of food assistance (SNAP)";
      case ADDICTION_TREATMENT -> "is in a treatment program";
      case INMATE -> "is held in a public institution";
      case PREGNANT_OR_POSTPARTUM -> "is pregnant or was recently";
    };
  }
}
