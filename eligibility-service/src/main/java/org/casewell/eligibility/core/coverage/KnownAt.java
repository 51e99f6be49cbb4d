package org.casewell.eligibility.core.coverage;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import org.casewell.platform.database.Where;
import org.casewell.platform.input.Scalars;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** A point in the agency's knowledge: a moment on the clock, or the end of a business day. */
record KnownAt(@Nullable OffsetDateTime moment, @Nullable LocalDate day) {
  static final KnownAt NOW = new KnownAt(null, null);

  static KnownAt parse(String text) {
    if (!text.contains("T")) {
      return new KnownAt(null, Scalars.read("knownAt", text, LocalDate.class));
    }
    Scalars.read("knownAt", text.substring(0, text.indexOf('T')), LocalDate.class);
    try {
      // The plus of an offset arrives as a space when the client did not escape it.
      return new KnownAt(
          OffsetDateTime.parse(text.replace(' ', '+'))
              .withOffsetSameInstant(ZoneOffset.UTC)
              .truncatedTo(ChronoUnit.MICROS),
          null);
    } catch (DateTimeParseException e) {
      throw Refusal.invalid(
          "knownAt", "must be a date, or a time with its zone such as 2026-04-15T14:30:00Z");
    }
  }

  Where restrict(Where where) {
    if (moment == null && day == null) {
      return where.and("superseded_at is null");
    }
    return where
        .and("recorded_at <= ?", moment)
        .and("coalesce(superseded_at, 'infinity') > ?", moment)
        .and("recorded_on <= ?", day)
        .and("coalesce(superseded_on, 'infinity') > ?", day);
  }
}
