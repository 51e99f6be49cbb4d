package org.casewell.events;

import java.util.UUID;

/** Something that waited for its letter, such as a higher premium, will not happen after all. */
public record MatterDropped(Household household, UUID matterId) implements HouseholdEvent {}
