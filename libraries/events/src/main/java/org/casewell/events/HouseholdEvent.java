package org.casewell.events;

/** An event of a case, from which a letter can be written. */
public interface HouseholdEvent extends Event {
  Household household();

  @Override
  default String key() {
    return household().caseId().toString();
  }
}
