package org.casewell.notice.mailroom;

import org.casewell.notice.archive.Notice;
import org.casewell.platform.access.Actor;

/** A notice that had been withdrawn went out anyway. Observers act in the same transaction. */
public record WithdrawnNoticeMailed(Notice notice, Actor actor) {}
