package org.casewell.eligibility.deciding.spenddown;

import java.util.UUID;
import org.casewell.platform.access.Actor;

/** A decision has opened or changed a case's spend-downs. Observers act in the same transaction. */
public record SpendDownsOpened(UUID caseId, Actor actor) {}
