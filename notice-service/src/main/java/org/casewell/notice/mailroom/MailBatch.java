package org.casewell.notice.mailroom;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
    List<ManifestEntry> entries =
        notices.stream()
            .map(
                notice ->
                    new ManifestEntry(
                        notice.id(), notice.kind(), notice.addressee(), 0, notice.pages()))
            .toList();
    return new MailBatch(id, BatchStatus.PRINTED, day, null, paginated(entries));
  }

  /** The manifest without these letters. While the batch has a PDF, the others move up in it. */
  List<ManifestEntry> manifestWithout(Set<NoticeId> gone) {
    List<ManifestEntry> rest =
        manifest.stream().filter(entry -> !gone.contains(entry.noticeId())).toList();
    return status == BatchStatus.PRINTED ? paginated(rest) : rest;
  }

  private static List<ManifestEntry> paginated(List<ManifestEntry> entries) {
    var manifest = new ArrayList<ManifestEntry>();
    int page = 1;
    for (ManifestEntry entry : entries) {
      manifest.add(
          new ManifestEntry(
              entry.noticeId(), entry.kind(), entry.addressee(), page, entry.pages()));
      page += entry.pages() + entry.pages() % 2;
    }
    return manifest;
  }

  List<NoticeId> noticeIds() {
    return manifest.stream().map(ManifestEntry::noticeId).toList();
  }
}
