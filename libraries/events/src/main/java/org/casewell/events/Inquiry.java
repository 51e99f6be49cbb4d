package org.casewell.events;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a household is asked for.
 *
 * @param days from the mailing, in which to answer
 * @param dueOn a later day that a worker has set
 */
public record Inquiry(
    UUID requestId, LocalDate askedOn, int days, @Nullable LocalDate dueOn, List<Item> items) {
  /**
   * One thing about one person.
   *
   * @param detail the worker's own words
   * @param months for community engagement, the months to show
   */
  public record Item(
      UUID personId,
      Name person,
      String kind,
      @Nullable String detail,
      @Nullable MonthsAssessed months) {
    public Item(UUID personId, Name person, String kind, @Nullable String detail) {
      this(personId, person, kind, detail, null);
    }
  }
}
