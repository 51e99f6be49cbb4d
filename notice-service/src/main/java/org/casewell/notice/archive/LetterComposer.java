package org.casewell.notice.archive;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.casewell.events.Event;
import org.casewell.notice.paper.Heading;
import org.casewell.notice.paper.Letter;

/**
 * Words the letter for one type of event. It is asked again when the letter is dated afresh or sent
 * again, so it counts deadlines from the heading's date. It also knows which later events of the
 * case make its letter untrue.
 */
public interface LetterComposer<E extends Event> {
  Class<E> type();

  Letter compose(E event, Heading heading);

  /** What waits for this letter to be mailed. */
  default List<MatterId> mattersOf(E event) {
    return List.of();
  }

  /**
   * What an unmailed letter should tell after later news: the same event, a revised one, or
   * nothing.
   */
  default Optional<Event> restAfter(E told, Notice notice, Event later) {
    return Optional.of(told);
  }

  /**
   * Whether a later letter takes back a day or an amount that this one gave, and so must say that
   * it replaces it.
   */
  default boolean isCorrectedBy(E told, Notice notice, Event later, LocalDate today) {
    return false;
  }
}
