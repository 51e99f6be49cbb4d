package org.casewell.eligibility.core.cases;

import org.casewell.eligibility.core.tasks.Reminder;

/** A bean that acts on one kind of reminder when the daily run finds it due. */
public interface ReminderHandler {
  Reminder.Kind kind();

  void handle(LockedCase locked, Reminder reminder);
}
