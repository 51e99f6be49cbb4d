package org.casewell.eligibility.core.cases;

import java.util.UUID;
import org.casewell.platform.access.Actor;

/** A change has been recorded on a case. Observers act in the same transaction. */
public record FactsChanged(UUID caseId, Actor actor) {}
