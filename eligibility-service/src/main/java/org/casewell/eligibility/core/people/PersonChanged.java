package org.casewell.eligibility.core.people;

import java.util.UUID;
import org.casewell.platform.access.Actor;

/**
 * A person's death or merge has been recorded or undone, on all their cases. Observers act in the
 * same transaction.
 */
public record PersonChanged(UUID personId, Actor actor) {}
