package org.casewell.eligibility.pages.casepage;

import io.quarkus.qute.TemplateExtension;
import java.util.Locale;
import org.casewell.rules.trace.Category;

/** How the case pages write a constant. Templates call this as {@code kind.asLabel}. */
@TemplateExtension
final class Labels {
  private Labels() {}

  static String asLabel(Enum<?> constant) {
    return constant == Category.SSI
        ? "SSI"
        : constant.name().charAt(0)
            + constant
                .name()
                .substring(1)
                .toLowerCase(Locale.ROOT)
                .replace('_', ' ')
                .replace(" ssi", " SSI");
  }
}
