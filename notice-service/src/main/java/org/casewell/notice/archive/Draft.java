package org.casewell.notice.archive;

import org.casewell.notice.paper.Heading;
import org.casewell.notice.paper.Letter;
import org.jspecify.annotations.Nullable;

/**
 * A letter as it was worded on one day, before it is stored.
 *
 * @param fault why it is unfit to mail, if it is
 * @param urgent a mail batch takes it before others
 */
record Draft(
    Letter letter, Heading heading, @Nullable String fault, boolean urgent, Rendering rendering) {}
