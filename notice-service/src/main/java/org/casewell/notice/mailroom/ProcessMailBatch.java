package org.casewell.notice.mailroom;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.StreamingOutput;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.notice.archive.Notice;
import org.casewell.notice.archive.NoticeId;
import org.casewell.notice.archive.NoticeRepository;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;
import org.casewell.printing.PdfFiles;
import org.jspecify.annotations.Nullable;

/**
 * Prints the waiting letters as one batch, and then records the whole batch as mailed or canceled.
 */
@ApplicationScoped
class ProcessMailBatch {
  private final MailBatchRepository batches;
  private final NoticeRepository notices;
  private final RecordMailing recordMailing;
  private final PrepareLetter prepareLetter;

  ProcessMailBatch(
      MailBatchRepository batches,
      NoticeRepository notices,
      RecordMailing recordMailing,
      PrepareLetter prepareLetter) {
    this.batches = batches;
    this.notices = notices;
    this.recordMailing = recordMailing;
    this.prepareLetter = prepareLetter;
  }

  /** Each letter is dated afresh, and one that then turns out unfit to mail is left out. */
  @Transactional
  MailBatch print(int most, @Nullable UUID caseId, Actor actor) {
    UUID id = UUID.randomUUID();

    List<Notice> fit =
        notices.lockUnprinted(most, caseId, actor).stream()
            .map(notice -> prepareLetter.datedToday(notice, actor))
            .filter(notice -> notice.status() == Notice.NoticeStatus.READY)
            .map(notice -> notices.putInBatch(notice, id, actor))
            .toList();
    MailBatch batch = MailBatch.printed(id, actor.today(), fit);
    batches.add(batch);
    return batch;
  }

  /**
   * Letters that were left out wait for the next batch. One that was reported by itself keeps its
   * day.
   */
  @Transactional
  MailBatch mail(UUID id, LocalDate mailedOn, List<NoticeId> except, Actor actor) {
    MailBatch batch = batches.lock(id);
    if (mailedOn.equals(batch.mailedOn())) {
      return batch;
    }
    requirePrinted(batch);
    RecordMailing.checkDay("mailedOn", mailedOn, batch.printedOn(), "the batch was printed", actor);
    if (!batch.noticeIds().containsAll(except)) {
      throw Refusal.invalid("except", "must list notices of this batch only");
    }
    for (Notice notice : notices.lockUnmailedInBatch(id)) {
      if (except.contains(notice.id())) {
        notices.takeOutOfBatch(notice, actor);
      } else {
        recordMailing.mailed(notice.id(), mailedOn, actor);
      }
    }
    return batches.end(id, MailBatch.BatchStatus.MAILED, mailedOn, actor);
  }

  @Transactional
  MailBatch cancel(UUID id, Actor actor) {
    requirePrinted(batches.lock(id));
    notices.lockUnmailedInBatch(id).forEach(notice -> notices.takeOutOfBatch(notice, actor));
    return batches.end(id, MailBatch.BatchStatus.CANCELED, null, actor);
  }

  MailBatch read(UUID id, Actor actor) {
    MailBatch batch = batches.get(id);
    notices.recordReading(
        batch.noticeIds().stream().map(notices::get).toList(), "batch.read", actor);
    return batch;
  }

  /** Only while it is waiting to go: later, a letter that was left out may have been dated anew. */
  StreamingOutput pdfOf(MailBatch batch) {
    requirePrinted(batch);
    if (batch.manifest().isEmpty()) {
      throw Refusal.wrongState("EMPTY_BATCH", "No letters were waiting.");
    }
    return out ->
        PdfFiles.forPrinting(batch.noticeIds().stream().map(notices::pdfOf).iterator(), out);
  }

  private static void requirePrinted(MailBatch batch) {
    if (batch.status() != MailBatch.BatchStatus.PRINTED) {
      throw Refusal.wrongState(
          "BATCH_ENDED",
          "This batch is " + batch.status() + ". Its letters can be read one by one.");
    }
  }
}
