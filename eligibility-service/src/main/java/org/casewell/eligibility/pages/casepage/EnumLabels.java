package org.casewell.eligibility.pages.casepage;

import io.quarkus.qute.TemplateExtension;
import java.util.Locale;
import org.casewell.rules.trace.Category;

/** How the case pages write a constant. Templates call this as {@code kind.asLabel}. */
@TemplateExtension
final class EnumLabels {
  private EnumLabels() {}

  static String asLabel(Enum<?> constant) {
    String words =
        constant.name().toLowerCase(Locale.ROOT).replace('_', ' ').replace(" ssi", " SSI");
    return constant == Category.SSI ? "SSI" : constant.name().charAt(0) + words.substring(1);
  }
}
