package org.casewell.notice.archive;

import java.time.LocalDate;
import org.casewell.notice.paper.Letter;
import org.casewell.notice.paper.LetterPrinter;
import org.jspecify.annotations.Nullable;

/**
 * A letter as it was worded and printed on one day, before it is stored.
 *
 * @param fault why it is unfit to mail, if it is
 */
record Draft(Letter letter, LocalDate date, @Nullable String fault, LetterPrinter.Printed printed) {
  Notice.NoticeStatus status() {
    return fault == null ? Notice.NoticeStatus.READY : Notice.NoticeStatus.HELD;
  }
}
