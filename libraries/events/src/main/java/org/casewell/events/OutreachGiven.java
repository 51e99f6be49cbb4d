package org.casewell.events;

import java.util.UUID;

/**
 * A letter gives a person the outreach notice, alone or among other news. 42 CFR 435.561(d) wants
 * it sent a second way too, so the agency's text, call or portal system acts on this.
 *
 * @param household has the language, and the terms of the rule
 */
public record OutreachGiven(Household household, UUID personId, Name name, String stateId)
    implements HouseholdEvent {}
