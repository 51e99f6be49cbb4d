package org.casewell.notice.archive;

import org.casewell.notice.paper.Heading;
import org.casewell.notice.paper.Letter;
import org.casewell.notice.paper.LetterPrinter;
import org.jspecify.annotations.Nullable;

/**
 * A letter as it was worded on one day, before it is stored.
 *
 * @param fault why it is unfit to mail, if it is
 * @param urgent a mail batch takes it before others
 * @param printed its HTML and PDF, if they have been rendered
 */
record Draft(
    Letter letter,
    Heading heading,
    @Nullable String fault,
    boolean urgent,
    LetterPrinter.@Nullable Printed printed) {}
