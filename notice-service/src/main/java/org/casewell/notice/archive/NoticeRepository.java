package org.casewell.notice.archive;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.casewell.events.Event;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.database.EntityRepository;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.stored.StoredJson;
import org.hibernate.Timeouts;
import org.hibernate.jpa.SpecHints;
import org.jspecify.annotations.Nullable;

/**
 * Stores every letter, and records each change and reading in the audit trail. The database refuses
 * any change to the text of a mailed letter. This class alone writes and reads {@code
 * dated_by_client}, which keeps letters under a client's Business-Date apart from the real mail.
 */
@ApplicationScoped
public class NoticeRepository extends EntityRepository<NoticeEntity, UUID> {
  /** Spelled out, so that PostgreSQL can use its partial index. */
  private static final String UNMAILED = "status in (READY, HELD)";

  private final Sql sql;
  private final StoredJson json;
  private final AuditTrail audit;

  NoticeRepository(Sql sql, StoredJson json, AuditTrail audit) {
    this.sql = sql;
    this.json = json;
    this.audit = audit;
  }

  /** Reads a notice for someone, and records that they did. */
  public Notice read(NoticeId id, @Nullable String onlyHospital, Actor actor) {
    Notice notice =
        noticesOf(
                matching(new Where().and("id = ?", id).and("hospitalId = ?", onlyHospital), "seq"))
            .stream()
            .findFirst()
            .orElseThrow(() -> Refusal.notFound("notice"));
    recordReading(List.of(notice), "notice.read", actor);
    return notice;
  }

  public Notice get(NoticeId id) {
    return entity(id).toNotice(json);
  }

  public Notice lock(NoticeId id) {
    return findByIdOptional(id.value(), LockModeType.PESSIMISTIC_WRITE)
        .orElseThrow(() -> Refusal.notFound("notice"))
        .toNotice(json);
  }

  /** Locks a case's letters that are neither mailed nor withdrawn. */
  List<Notice> lockUnmailed(UUID caseId) {
    return lockAll(ofCase(caseId).and(UNMAILED).and("not moot"));
  }

  /** A case's letters that bear this date or a later one and are not withdrawn, oldest first. */
  List<Notice> writtenSince(UUID caseId, LocalDate day) {
    return noticesOf(
        matching(ofCase(caseId).and("writtenOn >= ?", day).and("status <> WITHDRAWN"), "seq"));
  }

  boolean isUnprinted(Notice notice) {
    return entity(notice.id()).isUnprinted();
  }

  /** Locks the letters that announce a closure. */
  public List<Notice> lockClosureLetters(UUID caseId, UUID closureId) {
    return about(new MatterId(closureId), lockAll(ofCase(caseId).and("kind = CLOSURE")));
  }

  public List<Notice> lockUnmailedInBatch(UUID batchId) {
    return lockAll(new Where().and("batchId = ?", batchId).and("mailedOn is null"));
  }

  /**
   * Locks the oldest letters that are ready and in no batch, but none that another printing has
   * just taken. Unless a case is named, those that a client has dated go only in a batch that a
   * client dates.
   */
  public List<Notice> lockUnprinted(int most, @Nullable UUID caseId, Actor actor) {
    Where waiting =
        (caseId == null
                ? new Where().and("datedByClient = ?", actor.datedByClient())
                : ofCase(caseId))
            .and("writtenOn <= ?", actor.today())
            .and("status = READY and batchId is null");
    return noticesOf(
        matching(waiting, "seq")
            .withLock(LockModeType.PESSIMISTIC_WRITE)
            .withHint(SpecHints.HINT_SPEC_LOCK_TIMEOUT, Timeouts.SKIP_LOCKED_MILLI)
            .range(0, most - 1));
  }

  Page<Notice> search(NoticeFilter filter, PageRequest page, Actor actor) {
    Page<Notice> found = page.fetch(this, filter.where(), notice -> notice.toNotice(json));
    recordReading(found.items(), "notices.listed", actor);
    return found;
  }

  Optional<Notice> latestCoupons(UUID caseId, String hospital, Actor actor) {
    List<Notice> latest =
        noticesOf(matching(ofCase(caseId).and("hospitalId = ?", hospital), "seq desc").range(0, 0));
    recordReading(latest, "notice.read", actor);
    return latest.stream().findFirst();
  }

  public void recordReading(List<Notice> notices, String action, Actor actor) {
    if (!notices.isEmpty()) {
      audit.read(
          actor, action, notices.stream().flatMap(notice -> notice.subjects().stream()).toList());
    }
  }

  public byte[] pdfOf(NoticeId id) {
    return entity(id).pdf();
  }

  public String htmlOf(NoticeId id) {
    return entity(id).html();
  }

  public Event eventOf(Notice notice) {
    return entity(notice.id()).event(json);
  }

  /** How many letters are READY, or how many are HELD. */
  public long countUnmailed(Notice.NoticeStatus status) {
    return count(UNMAILED + " and status = ?1", status);
  }

  /** The date of the oldest unmailed letter that no client has dated. */
  public Optional<LocalDate> oldestUnmailed() {
    return matching(new Where().and(UNMAILED).and("not datedByClient"), "writtenOn")
        .firstResultOptional()
        .map(NoticeEntity::writtenOn);
  }

  /** Whether the purpose has its letter. Nobody else can add one until the transaction ends. */
  boolean has(String purpose) {
    sql.lock("notice " + purpose);
    return count("purpose", purpose) > 0;
  }

  NoticeId add(String purpose, Envelope envelope, Event event, Draft draft, Actor actor) {
    var entity = new NoticeEntity(purpose, envelope, event, draft, actor.datedByClient(), json);
    persist(entity);
    Notice notice = entity.toNotice(json);
    audit.changed(actor, "notice.written", notice.subjects());
    return notice.id();
  }

  Notice replace(Notice notice, Draft draft, Actor actor) {
    return change(notice, "notice.rewritten", actor, entity -> entity.rewrite(draft));
  }

  void revise(Notice notice, Envelope envelope, Event event, Draft draft, Actor actor) {
    change(
        notice, "notice.rewritten", actor, entity -> entity.revise(envelope, event, draft, json));
  }

  public Notice markPrinted(Notice notice, Actor actor) {
    return change(notice, "notice.printed", actor, NoticeEntity::printAlone);
  }

  public Notice markMailed(Notice notice, LocalDate day, Actor actor) {
    return change(notice, "notice.mailed", actor, entity -> entity.mail(day));
  }

  public Notice markReturned(Notice notice, LocalDate day, Actor actor) {
    return change(notice, "notice.returned", actor, entity -> entity.comeBack(day));
  }

  public Notice withdraw(Notice notice, Actor actor) {
    return change(notice, "notice.withdrawn", actor, NoticeEntity::withdraw);
  }

  public Notice putInBatch(Notice notice, UUID batch, Actor actor) {
    return change(notice, "notice.printed", actor, entity -> entity.putInBatch(batch));
  }

  public void takeOutOfBatch(Notice notice, Actor actor) {
    change(notice, "notice.unbatched", actor, NoticeEntity::takeOutOfBatch);
  }

  public void shareWithHospital(NoticeId id, String hospital) {
    entity(id).shareWith(hospital);
  }

  private Notice change(Notice notice, String action, Actor actor, Consumer<NoticeEntity> change) {
    NoticeEntity entity = entity(notice.id());
    change.accept(entity);
    audit.changed(actor, action, notice.subjects());
    return entity.toNotice(json);
  }

  private NoticeEntity entity(NoticeId id) {
    return findByIdOptional(id.value()).orElseThrow(() -> Refusal.notFound("notice"));
  }

  /** Locks are taken oldest first. */
  private List<Notice> lockAll(Where where) {
    return noticesOf(matching(where, "seq").withLock(LockModeType.PESSIMISTIC_WRITE));
  }

  private List<Notice> noticesOf(PanacheQuery<NoticeEntity> query) {
    return query.list().stream().map(entity -> entity.toNotice(json)).toList();
  }

  private static Where ofCase(UUID caseId) {
    return new Where().and("caseId = ?", caseId);
  }

  private static List<Notice> about(MatterId matter, List<Notice> notices) {
    return notices.stream().filter(notice -> notice.envelope().matters().contains(matter)).toList();
  }
}
