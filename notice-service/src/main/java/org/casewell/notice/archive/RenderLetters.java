package org.casewell.notice.archive;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.casewell.events.Event;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;
import org.jboss.logging.Logger;

/**
 * Renders stored letters as HTML and PDF when they are needed. Most are first needed on the day of
 * their printing, which dates them afresh, so they are rendered and stored only once.
 */
@Singleton
public class RenderLetters {
  private static final Logger LOG = Logger.getLogger(RenderLetters.class);
  private static final String UNPRINTABLE =
      "Its PDF could not be made. The service's log has the cause.";

  private final NoticeRepository notices;
  private final Composers composers;
  private final RenderThreads threads;

  RenderLetters(NoticeRepository notices, Composers composers, RenderThreads threads) {
    this.notices = notices;
    this.composers = composers;
    this.threads = threads;
  }

  /** Does the work of {@link #forPrinting} ahead of time, on every core, and commits it. */
  public void aheadOfPrinting(List<NoticeId> ids, Actor actor) {
    threads.inParts(ids, part -> forPrinting(notices.lockAll(part), actor));
  }

  /**
   * Dates locked letters today and renders them, if they are still waiting. One that turns out
   * unfit to mail is held.
   */
  public List<Notice> forPrinting(List<Notice> locked, Actor actor) {
    List<Notice> due =
        locked.stream()
            .filter(notice -> notice.awaitsBatch() && !notice.isPrintableOn(actor.today()))
            .toList();
    notices.recordChanges(
        due.stream().filter(notice -> notice.writtenOn().isBefore(actor.today())).toList(),
        "notice.rewritten",
        actor);
    return updated(
        locked,
        render(due, notice -> notice.dateIfWrittenOn(actor.today()), NoticeEntity::rewrite));
  }

  /** Stores a locked letter's bytes under its own date, unless they are stored already. */
  public void store(Notice locked) {
    if (!locked.rendered()
        && !render(List.of(locked), Notice::writtenOn, NoticeEntity::keepRendering)
            .get(0)
            .rendered()) {
      throw Refusal.wrongState("HELD", "This notice is unfit to mail. " + UNPRINTABLE);
    }
  }

  /** The bytes that a reader gets are stored, so they are also those that are mailed. */
  byte[] pdfOf(NoticeId id) {
    byte[] pdf = notices.pdfOf(id);
    return pdf.length > 0 ? pdf : afterStoring(id, notices::pdfOf);
  }

  String htmlOf(NoticeId id) {
    String html = notices.htmlOf(id);
    return html.isEmpty() ? afterStoring(id, notices::htmlOf) : html;
  }

  public Notice withPages(Notice notice) {
    return withPages(List.of(notice)).get(0);
  }

  /**
   * Counts the pages of any that are not rendered. Only the count is kept, since printing will most
   * likely date the letter afresh.
   */
  List<Notice> withPages(List<Notice> shown) {
    List<NoticeId> uncounted =
        shown.stream().filter(notice -> notice.pages() == 0).map(Notice::id).toList();
    if (uncounted.isEmpty()) {
      return shown;
    }
    if (uncounted.size() <= RenderThreads.LETTERS_A_PART) {
      return updated(shown, QuarkusTransaction.joiningExisting().call(() -> countPages(uncounted)));
    }
    var counted = new ConcurrentLinkedQueue<Notice>();
    threads.inParts(uncounted, part -> counted.addAll(countPages(part)));
    return updated(shown, counted);
  }

  private List<Notice> countPages(List<NoticeId> ids) {
    List<Notice> locked = notices.lockAll(ids);
    List<Notice> uncounted = locked.stream().filter(notice -> notice.pages() == 0).toList();
    return updated(locked, render(uncounted, Notice::writtenOn, NoticeEntity::keepPageCount));
  }

  private <T> T afterStoring(NoticeId id, Function<NoticeId, T> read) {
    return QuarkusTransaction.joiningExisting()
        .call(
            () -> {
              store(notices.lock(id));
              return read.apply(id);
            });
  }

  /**
   * A letter that cannot be rendered is held, and does not stop the rest. When a whole part fails,
   * the fault is the service's, so the request fails and none of them is held.
   */
  private List<Notice> render(
      List<Notice> locked, Function<Notice, LocalDate> date, BiConsumer<NoticeEntity, Draft> keep) {
    if (locked.isEmpty()) {
      return List.of();
    }
    Map<NoticeId, Event> events = notices.eventsOf(locked);
    var changes = new HashMap<NoticeId, Consumer<NoticeEntity>>();
    int failed = 0;
    for (Notice notice : locked) {
      Draft worded =
          composers.word(
              requireNonNull(events.get(notice.id())), notice.envelope(), date.apply(notice));
      try {
        Draft rendered = composers.render(worded);
        changes.put(notice.id(), entity -> keep.accept(entity, rendered));
      } catch (RuntimeException e) {
        if (++failed == RenderThreads.LETTERS_A_PART) {
          throw e;
        }
        LOG.errorf(e, "Notice %s could not be rendered", notice.id());
        changes.put(notice.id(), entity -> entity.holdIfReady(UNPRINTABLE));
      }
    }
    return notices.changeEach(changes);
  }

  private static List<Notice> updated(List<Notice> all, Collection<Notice> changed) {
    Map<NoticeId, Notice> byId = changed.stream().collect(toMap(Notice::id, notice -> notice));
    return all.stream().map(notice -> byId.getOrDefault(notice.id(), notice)).toList();
  }
}
