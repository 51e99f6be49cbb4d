package org.casewell.notice.archive;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.events.Event;
import org.casewell.events.Topic;
import org.casewell.notice.paper.Letter;
import org.casewell.notice.paper.NoticeKind;
import org.casewell.notice.paper.Press;
import org.casewell.notice.paper.Words;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** The stored letters. The database refuses any change to one that has been mailed. */
@Singleton
public class Archive {
  private static final String SELECT =
      "select id, seq, kind, status, held_because, written_on, last_covered_day, pages, batch_id, mailed_on, returned_on, cover from notice";

  /** A letter as it has been composed and set on one day. */
  record Draft(Letter letter, LocalDate date, @Nullable String fault, Press.Printed printed) {
    Notice.NoticeStatus status() {
      return fault == null ? Notice.NoticeStatus.READY : Notice.NoticeStatus.HELD;
    }
  }

  private final Sql sql;
  private final AuditTrail audit;

  Archive(Sql sql, AuditTrail audit) {
    this.sql = sql;
    this.audit = audit;
  }

  /** Reads a notice for someone, and records that they did. */
  public Notice read(UUID id, @Nullable String onlyHospital, Actor actor) {
    Notice notice =
        find(new Where().and("id = ?", id).and("hospital_id = ?", onlyHospital), "").stream()
            .findFirst()
            .orElseThrow(() -> Refusal.notFound("notice"));
    recordReading(List.of(notice), "notice.read", actor);
    return notice;
  }

  public Notice get(UUID id) {
    return find(new Where().and("id = ?", id), "").stream()
        .findFirst()
        .orElseThrow(() -> Refusal.notFound("notice"));
  }

  public Notice lock(UUID id) {
    return lockAll(new Where().and("id = ?", id)).stream()
        .findFirst()
        .orElseThrow(() -> Refusal.notFound("notice"));
  }

  /** Locks are taken oldest first. */
  public List<Notice> lockAll(Where where) {
    return find(where, " order by seq for no key update");
  }

  /**
   * The oldest of those that are ready and in no batch, but none that another printing has just
   * taken.
   */
  public List<Notice> lockUnprinted(Where where, int most) {
    return find(
        where.and("status = 'READY' and batch_id is null"),
        " order by seq limit " + most + " for no key update skip locked");
  }

  Page<Notice> search(NoticeFilter filter, PageRequest page, Actor actor) {
    Page<Notice> found = page.fetch(sql, SELECT, filter.where(), Archive::noticeOf);
    recordReading(found.items(), "notices.listed", actor);
    return found;
  }

  public void recordReading(List<Notice> notices, String action, Actor actor) {
    if (!notices.isEmpty()) {
      audit.read(
          actor, action, notices.stream().flatMap(notice -> notice.subjects().stream()).toList());
    }
  }

  public byte[] pdfOf(UUID id) {
    return sql.first("select pdf from notice where id = ?", row -> row.bytes("pdf"), id)
        .orElseThrow();
  }

  public String htmlOf(UUID id) {
    return sql.first("select html from notice where id = ?", row -> row.text("html"), id)
        .orElseThrow();
  }

  public Notice markMailed(Notice notice, LocalDate day, Actor actor) {
    return change(notice, "notice.mailed", actor, "status = 'MAILED', mailed_on = ?", day);
  }

  public Notice markReturned(Notice notice, LocalDate day, Actor actor) {
    return change(notice, "notice.returned", actor, "status = 'RETURNED', returned_on = ?", day);
  }

  /** One that has been printed in a batch is withdrawn only if it comes out of the batch again. */
  public Notice withdraw(Notice notice, Actor actor) {
    return change(
        notice,
        "notice.withdrawn",
        actor,
        "moot = true, status = ?",
        notice.onPaper() ? notice.status() : Notice.NoticeStatus.WITHDRAWN);
  }

  public Notice putInBatch(Notice notice, UUID batch, Actor actor) {
    return change(notice, "notice.printed", actor, "batch_id = ?", batch);
  }

  public void takeOutOfBatch(Notice notice, Actor actor) {
    change(
        notice,
        "notice.unbatched",
        actor,
        "batch_id = null, status = case when moot then ? else status end",
        Notice.NoticeStatus.WITHDRAWN);
  }

  public void shareWithHospital(UUID id, String hospital) {
    sql.update("update notice set hospital_id = ? where id = ?", hospital, id);
  }

  Optional<Notice> latestCoupons(UUID caseId, String hospital, Actor actor) {
    List<Notice> latest =
        find(
            new Where().and("case_id = ?", caseId).and("hospital_id = ?", hospital),
            " order by seq desc limit 1");
    recordReading(latest, "notice.read", actor);
    return latest.stream().findFirst();
  }

  boolean has(String purpose) {
    sql.lock("notice " + purpose);
    return sql.exists("select from notice where purpose = ?", purpose);
  }

  UUID add(String purpose, Cover cover, Event event, Draft draft, Actor actor) {
    UUID id = UUID.randomUUID();
    sql.update(
        """
        insert into notice (id, purpose, kind, status, held_because, case_id, payment_id, written_on, last_covered_day, dated_by_client, cover, event_type, event, html, pdf, pages)
        values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?::json, ?, ?::json, ?, ?, ?)
        """,
        id,
        purpose,
        draft.letter().kind(),
        draft.status(),
        draft.fault(),
        cover.caseId(),
        cover.paymentId(),
        draft.date(),
        draft.letter().lastCoveredDay(),
        actor.datedByClient(),
        sql.json(cover),
        Event.typeOf(event.getClass()),
        sql.json(event),
        draft.printed().html(),
        draft.printed().pdf(),
        draft.printed().pages());
    audit.changed(actor, "notice.written", get(id).subjects());
    return id;
  }

  Notice replace(Notice notice, Draft draft, Actor actor) {
    return change(
        notice,
        "notice.rewritten",
        actor,
        "status = ?, held_because = ?, written_on = ?, last_covered_day = ?, html = ?, pdf = ?, pages = ?",
        draft.status(),
        draft.fault(),
        draft.date(),
        draft.letter().lastCoveredDay(),
        draft.printed().html(),
        draft.printed().pdf(),
        draft.printed().pages());
  }

  public Event eventOf(Notice notice) {
    return sql.<Event>first(
            "select event_type, event from notice where id = ?",
            row -> row.json("event", Topic.eventOfType(row.text("event_type"))),
            notice.id())
        .orElseThrow();
  }

  private Notice change(
      Notice notice, String action, Actor actor, String assignments, @Nullable Object... values) {
    Object[] arguments = Arrays.copyOf(values, values.length + 1, Object[].class);
    arguments[values.length] = notice.id();
    sql.update("update notice set " + assignments + " where id = ?", arguments);
    audit.changed(actor, action, notice.subjects());
    return get(notice.id());
  }

  private List<Notice> find(Where where, String rest) {
    return sql.list(SELECT + where.sql() + rest, Archive::noticeOf, where.arguments());
  }

  private static Notice noticeOf(Row row) throws SQLException {
    Cover cover = row.json("cover", Cover.class);
    return new Notice(
        row.id("id"),
        row.constant("kind", NoticeKind.class),
        row.constant("status", Notice.NoticeStatus.class),
        row.find("held_because", String.class),
        Words.of(cover.language()).tag(),
        cover.caseId(),
        cover.paymentId(),
        cover.to(),
        cover.copyOf() != null,
        cover.corrects(),
        row.date("written_on"),
        row.find("last_covered_day", LocalDate.class),
        row.integer("pages"),
        row.find("batch_id", UUID.class),
        row.find("mailed_on", LocalDate.class),
        row.find("returned_on", LocalDate.class),
        cover);
  }
}
