package org.casewell.events;

import java.util.UUID;

/**
 * The outreach notice of 42 CFR 435.561 goes to one person, in a letter of its own.
 *
 * @param household has the terms of the rule
 * @param letterId the same on every repeat of this notice
 */
public record OutreachDue(Household household, UUID letterId, UUID personId, Name name)
    implements HouseholdEvent {}
