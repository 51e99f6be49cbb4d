package org.casewell.notice.archive;

import java.time.LocalDate;
import java.util.UUID;
import org.casewell.notice.paper.NoticeKind;
import org.casewell.platform.database.Where;
import org.jspecify.annotations.Nullable;

/** Which letters to list. A null leaves that condition out. */
record NoticeFilter(
    @Nullable UUID caseId,
    @Nullable UUID paymentId,
    Notice.@Nullable NoticeStatus status,
    @Nullable NoticeKind kind,
    @Nullable LocalDate writtenBefore,
    @Nullable String hospital) {

  static NoticeFilter ofCase(UUID caseId) {
    return new NoticeFilter(caseId, null, null, null, null, null);
  }

  Where where() {
    return new Where()
        .and("caseId = ?", caseId)
        .and("paymentId = ?", paymentId)
        .and("status = ?", status)
        .and("kind = ?", kind)
        .and("writtenOn < ?", writtenBefore)
        .and("hospitalId = ?", hospital);
  }
}
