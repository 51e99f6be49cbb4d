package org.casewell.eligibility.deciding.requests;

import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.platform.access.Actor;

/** A household has sent what it was asked for. Observers act in the same transaction. */
public record RequestAnswered(CaseFile file, UUID requestId, Actor actor) {}
