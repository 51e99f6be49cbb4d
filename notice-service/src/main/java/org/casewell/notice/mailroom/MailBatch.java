package org.casewell.notice.mailroom;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.casewell.events.Addressee;
import org.casewell.notice.archive.Notice;
import org.casewell.notice.archive.NoticeId;
import org.casewell.notice.paper.NoticeKind;
import org.casewell.platform.stored.Stored;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Letters that are printed and mailed together. */
@Schema(description = "Letters that are printed and mailed together.")
public record MailBatch(
    @Schema(description = "The batch's id.") UUID id,
    @Schema(description = "Where it stands.") BatchStatus status,
    @Schema(description = "The date on its letters.") LocalDate printedOn,
    @Schema(description = "The day it went into the mail.", nullable = true)
        @Nullable LocalDate mailedOn,
    @Schema(description = "Its letters, in the order of the PDF.") List<ManifestEntry> manifest) {

  /** Where a batch stands. */
  @Schema(description = "Where a batch stands.")
  public enum BatchStatus {
    PRINTED,
    MAILED,
    CANCELED
  }

  /** One letter in a batch. */
  @Schema(description = "One letter in a batch.")
  @Stored("manifest-entry")
  public record ManifestEntry(
      @Schema(ref = "UUID", implementation = String.class, description = "The notice.")
          NoticeId noticeId,
      @Schema(description = "What it is about.") NoticeKind kind,
      @Schema(description = "Whom it goes to.") Addressee addressee,
      @Schema(description = "Its first page in the batch's PDF, which is always odd.")
          int firstPage,
      @Schema(description = "Its pages, without the blank one that may follow.") int pages) {}

  static MailBatch printed(UUID id, LocalDate day, List<Notice> notices) {
    var manifest = new ArrayList<ManifestEntry>();
    int page = 1;
    for (Notice notice : notices) {
      manifest.add(
          new ManifestEntry(notice.id(), notice.kind(), notice.addressee(), page, notice.pages()));
      page += notice.pages() + notice.pages() % 2;
    }
    return new MailBatch(id, BatchStatus.PRINTED, day, null, manifest);
  }

  List<NoticeId> noticeIds() {
    return manifest.stream().map(ManifestEntry::noticeId).toList();
  }
}
