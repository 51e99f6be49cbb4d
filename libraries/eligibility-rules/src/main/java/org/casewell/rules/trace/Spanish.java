package org.casewell.rules.trace;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import org.casewell.rules.facts.Engagement;

/** The Spanish of every finding and group, from spanish.properties. */
final class Spanish {
  private static final Map<Finding, Wording> FINDINGS = new EnumMap<>(Finding.class);
  private static final Map<Group, String> GROUPS = new EnumMap<>(Group.class);

  private static final Map<Engagement.Exclusion, String> EXCLUSIONS =
      new EnumMap<>(Engagement.Exclusion.class);

  static {
    ResourceBundle words =
        ResourceBundle.getBundle("org.casewell.rules.trace.spanish", Locale.ROOT);
    for (Finding finding : Finding.values()) {
      FINDINGS.put(finding, new Wording(words.getString(finding.name())));
    }
    for (Engagement.Exclusion exclusion : Engagement.Exclusion.values()) {
      EXCLUSIONS.put(exclusion, words.getString("exclusion." + exclusion));
    }
    for (Group group : Group.values()) {
      String kind =
          group.category() == Category.MEDICARE_SAVINGS
              ? "la ayuda con "
              : group.program().label() + " para ";
      GROUPS.put(group, kind + words.getString("group." + group));
    }
  }

  private Spanish() {}

  static Wording wordingOf(Finding finding) {
    return requireNonNull(FINDINGS.get(finding));
  }

  static String labelOf(Group group) {
    return requireNonNull(GROUPS.get(group));
  }

  static String descriptionOf(Engagement.Exclusion exclusion) {
    return requireNonNull(EXCLUSIONS.get(exclusion));
  }
}
