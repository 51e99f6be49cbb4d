package org.casewell.eligibility.lives;

import java.util.List;
import org.casewell.events.Event;

/** One action on the case, and what came of it. */
record Step(
    Kind kind, CaseState before, CaseState after, List<Event> events, List<Letter> letters) {
  /** What the action was. GOOD_NEWS is a change that only adds a dependant or lowers an income. */
  enum Kind {
    APPLICATION,
    CHANGE,
    GOOD_NEWS,
    FORM,
    DAILY_RUN,
    MAILING,
    RETURN,
    OTHER
  }
}
