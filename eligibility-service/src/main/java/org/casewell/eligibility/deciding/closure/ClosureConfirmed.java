package org.casewell.eligibility.deciding.closure;

import java.util.UUID;
import org.casewell.platform.access.Actor;

/** A closure has just ended coverage on a case. Observers act in the same transaction. */
public record ClosureConfirmed(UUID caseId, Actor actor) {}
