package org.casewell.notice.mailroom;

import org.casewell.notice.archive.Notice;
import org.casewell.platform.access.Actor;

/**
 * A notice that had been withdrawn went out anyway, and no later letter puts it right. Observers
 * act in the same transaction.
 */
public record WithdrawnNoticeMailed(Notice notice, Actor actor) {}
