package org.casewell.platform.messaging;

import java.util.Set;
import org.casewell.platform.access.Actor;

/**
 * The database was restored to a moment before it sent some events. Observers act in the
 * transaction that records this.
 *
 * @param keys the cases, people or children that the lost events were about
 */
public record EventsLost(Set<String> keys, Actor actor) {}
