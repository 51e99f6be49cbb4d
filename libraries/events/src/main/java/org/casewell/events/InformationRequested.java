package org.casewell.events;

import java.util.List;

/** A worker asked a household for something. */
public record InformationRequested(Household household, Inquiry inquiry, List<Enclosure> enclosures)
    implements HouseholdEvent {}
