package org.casewell.eligibility.core.cases;

import org.casewell.eligibility.core.tasks.Reminder;
import org.casewell.platform.access.Actor;

/** A bean that acts on one kind of reminder, under the case's lock. */
public interface ReminderHandler {
  Reminder.Kind kind();

  void handle(CaseFile file, Reminder reminder, Actor actor);
}
