package org.casewell.eligibility.core.cases;

import java.util.List;
import org.casewell.platform.access.Actor;

/**
 * These members of a case have been told how their application ended. Observers act in the same
 * transaction.
 */
public record ApplicationsEnded(CaseFile file, List<Member> members, Actor actor) {}
