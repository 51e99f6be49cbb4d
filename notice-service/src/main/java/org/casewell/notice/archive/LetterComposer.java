package org.casewell.notice.archive;

import org.casewell.events.Event;
import org.casewell.notice.paper.Heading;
import org.casewell.notice.paper.Letter;

/**
 * Words the letter for one type of event. It is asked again when the letter is dated afresh or sent
 * again, so it counts deadlines from the heading's date.
 */
public interface LetterComposer<E extends Event> {
  Class<E> type();

  Letter compose(E event, Heading heading);
}
