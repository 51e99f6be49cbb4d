package org.casewell.events;

/** Another county's office now holds the case. The household names that county. */
public record CaseTransferred(Household household) implements HouseholdEvent {}
