package org.casewell.eligibility.hospital.bedside;

import io.quarkus.qute.TemplateExtension;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** How pages write dates. Templates call this as {@code date.inWords}. */
@TemplateExtension
final class DateFormats {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("MMM d, uuuu", Locale.US);

  private DateFormats() {}

  static String inWords(LocalDate day) {
    return DAY.format(day);
  }
}
