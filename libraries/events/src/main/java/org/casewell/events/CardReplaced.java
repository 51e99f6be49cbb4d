package org.casewell.events;

import java.util.UUID;

/** A member needs a new card. */
public record CardReplaced(
    Household household, UUID cardId, UUID personId, Name name, String stateId)
    implements HouseholdEvent {}
