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

  /** Constants are spelled out, so that PostgreSQL chooses an index for each by itself. */
  Where where() {
    return new Where()
        .and("caseId = ?", caseId)
        .and("paymentId = ?", paymentId)
        .and(status == null ? "true" : "status = " + status.name())
        .and(kind == null ? "true" : "kind = " + kind.name())
        .and("writtenOn < ?", writtenBefore)
        .and("hospitalId = ?", hospital);
  }
}
