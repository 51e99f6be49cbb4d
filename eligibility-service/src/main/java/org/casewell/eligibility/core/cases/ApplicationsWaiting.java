package org.casewell.eligibility.core.cases;

import org.casewell.platform.access.Actor;

/** A case has applicants who are waiting for a decision. Observers act in the same transaction. */
public record ApplicationsWaiting(CaseFile file, Actor actor) {}
