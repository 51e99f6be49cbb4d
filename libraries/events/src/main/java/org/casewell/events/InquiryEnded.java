package org.casewell.events;

import java.util.UUID;

/** A renewal packet or a request, not yet reported as mailed, needs no answer any more. */
public record InquiryEnded(Household household, UUID requestId) implements HouseholdEvent {}
