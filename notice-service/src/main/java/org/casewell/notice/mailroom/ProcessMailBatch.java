package org.casewell.notice.mailroom;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.StreamingOutput;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.casewell.notice.archive.Notice;
import org.casewell.notice.archive.NoticeId;
import org.casewell.notice.archive.NoticeRepository;
import org.casewell.notice.archive.RenderLetters;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;
import org.casewell.printing.PdfFiles;

/**
 * Prints the waiting letters as one batch, and then records the whole batch as mailed or canceled.
 */
@ApplicationScoped
class ProcessMailBatch {
  /** Letters are rendered before the queue is locked, but for a few that arrive meanwhile. */
  private static final int MOST_RENDERED_UNDER_LOCK = 50;

  private final MailBatchRepository batches;
  private final NoticeRepository notices;
  private final MailQueue queue;
  private final RenderLetters render;
  private final RecordMailing recordMailing;

  ProcessMailBatch(
      MailBatchRepository batches,
      NoticeRepository notices,
      MailQueue queue,
      RenderLetters render,
      RecordMailing recordMailing) {
    this.batches = batches;
    this.notices = notices;
    this.queue = queue;
    this.render = render;
    this.recordMailing = recordMailing;
  }

  /** Each letter is dated afresh, and one that then turns out unfit to mail is left out. */
  MailBatch print(MailQueue.Order order, Actor actor) {
    render.aheadOfPrinting(queue.next(order, actor), actor);
    return QuarkusTransaction.joiningExisting().call(() -> take(order, actor));
  }

  private MailBatch take(MailQueue.Order order, Actor actor) {
    batches.lockQueue();
    List<NoticeId> chosen = queue.next(order, actor);
    Map<NoticeId, Notice> locked =
        notices.lockAll(chosen).stream().collect(toMap(Notice::id, notice -> notice));
    var taken = new ArrayList<Notice>();
    int unrendered = 0;
    for (NoticeId id : chosen) {
      Notice notice = locked.get(id);
      if (notice == null) {
        continue;
      }
      if (!notice.isPrintableOn(actor.today()) && ++unrendered > MOST_RENDERED_UNDER_LOCK) {
        break;
      }
      taken.add(notice);
    }
    List<Notice> fit =
        render.forPrinting(taken, actor).stream().filter(Notice::awaitsBatch).toList();
    MailBatch batch = MailBatch.printed(UUID.randomUUID(), actor.today(), fit);
    notices.putInBatch(fit, batch.id(), actor);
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
    List<Notice> unmailed = notices.lockUnmailedInBatch(id);
    refuseHeld(
        unmailed.stream()
            .filter(notice -> notice.heldBecause() != null && !except.contains(notice.id()))
            .toList(),
        "Take them out of the mail and list them in except. If they have gone, a worker must release them first.");
    for (Notice notice : unmailed) {
      if (except.contains(notice.id())) {
        notices.takeOutOfBatch(notice, actor);
      } else {
        recordMailing.mailed(notice, mailedOn, actor);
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
    notices.recordReading(notices.getAll(batch.noticeIds()), "batch.read", actor);
    return batch;
  }

  /** Only while it is waiting to go: later, a letter that was left out may have been dated anew. */
  StreamingOutput pdfOf(MailBatch batch) {
    requirePrinted(batch);
    if (batch.manifest().isEmpty()) {
      throw Refusal.wrongState("EMPTY_BATCH", "No letters were waiting.");
    }
    refuseHeld(notices.heldInBatch(batch.id()), "Cancel the batch and take another.");
    return out ->
        PdfFiles.forPrinting(batch.noticeIds().stream().map(notices::pdfOf).iterator(), out);
  }

  private static void refuseHeld(List<Notice> held, String remedy) {
    if (!held.isEmpty()) {
      throw Refusal.wrongState(
          "HELD",
          "These notices have been held since the batch was taken: "
              + held.stream().map(notice -> notice.id().toString()).collect(joining(", "))
              + ". "
              + remedy);
    }
  }

  private static void requirePrinted(MailBatch batch) {
    if (batch.status() != MailBatch.BatchStatus.PRINTED) {
      throw Refusal.wrongState(
          "BATCH_ENDED",
          "This batch is " + batch.status() + ". Its letters can be read one by one.");
    }
  }
}
