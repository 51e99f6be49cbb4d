package org.casewell.notice.archive;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.events.Address;
import org.casewell.events.Addressee;
import org.casewell.notice.paper.NoticeKind;
import org.casewell.platform.audit.Subject;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A letter that has been written.
 *
 * @param pages 0 until they are counted, which {@link RenderLetters#withPages} does for a client
 * @param rendered its HTML and PDF are stored
 * @param inDoubt it is held because part of its case's history was lost
 */
@Schema(description = "A letter that has been written.")
public record Notice(
    @Schema(ref = "UUID", implementation = String.class, description = "The notice's id.")
        NoticeId id,
    @Schema(description = "What it is about.") NoticeKind kind,
    @Schema(description = "Where it stands.") NoticeStatus status,
    @Schema(description = "Why it is HELD.", nullable = true) @Nullable String heldBecause,
    @Schema(description = "The language it is written in.", examples = "en") String language,
    @Schema(description = "The case it belongs to, if any.", nullable = true) @Nullable UUID caseId,
    @Schema(description = "The payment it belongs to, if any.", nullable = true)
        @Nullable UUID paymentId,
    @Schema(description = "Whom it goes to.") Addressee addressee,
    @Schema(description = "True for a representative's copy of the household's letter.")
        boolean copy,
    @Schema(description = "The notice that this one puts right.", nullable = true)
        @Nullable UUID corrects,
    @Schema(description = "The date on the letter.") LocalDate writtenOn,
    @Schema(description = "The last covered day that a CLOSURE states.", nullable = true)
        @Nullable LocalDate lastCoveredDay,
    @Schema(description = "The pages of its PDF.") int pages,
    @Schema(description = "The batch it was printed in.", nullable = true) @Nullable UUID batchId,
    @Schema(description = "The day it went into the mail; null until then.", nullable = true)
        @Nullable LocalDate mailedOn,
    @Schema(description = "The day it came back.", nullable = true) @Nullable LocalDate returnedOn,
    @Schema(
            description = "The address on the post office's label when it came back, if any.",
            nullable = true)
        @Nullable Address forwardingAddress,
    @JsonIgnore @Schema(hidden = true) Envelope envelope,
    @JsonIgnore @Schema(hidden = true) boolean rendered,
    @JsonIgnore @Schema(hidden = true) boolean inDoubt) {

  /** Where a notice stands. */
  @Schema(
      description =
          "Where a notice stands. HELD: it is unfit to mail, or a worker must check it. WITHDRAWN: what it announces no longer holds. More values may be added.")
  public enum NoticeStatus {
    READY,
    HELD,
    WITHDRAWN,
    MAILED,
    RETURNED
  }

  /** Whether it is on paper, so that it can no longer be changed or called back. */
  public boolean onPaper() {
    return mailedOn != null || batchId != null;
  }

  /** Whether a batch may take it. */
  public boolean awaitsBatch() {
    return status == NoticeStatus.READY && batchId == null;
  }

  /** Whether its stored PDF can go out on this day as it is. */
  public boolean isPrintableOn(LocalDate day) {
    return rendered && !writtenOn.isBefore(day);
  }

  /** A letter's date never moves back. */
  LocalDate dateIfWrittenOn(LocalDate day) {
    return day.isAfter(writtenOn) ? day : writtenOn;
  }

  List<Subject> subjects() {
    return Stream.concat(Stream.of(Subject.of("notice", id)), envelope.subjects().stream())
        .toList();
  }
}
