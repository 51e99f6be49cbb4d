package org.casewell.notice.archive;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.casewell.events.Address;
import org.casewell.events.Event;
import org.casewell.events.Household;
import org.casewell.events.Topic;
import org.casewell.notice.paper.NoticeKind;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.database.EntityRepository;
import org.casewell.platform.database.Query;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.stored.StoredJson;
import org.jspecify.annotations.Nullable;

/**
 * Stores every letter, and records each change and reading in the audit trail. The database refuses
 * any change to the text of a mailed letter. {@code dated_by_client} keeps letters under a client's
 * Business-Date apart from the real mail.
 */
@ApplicationScoped
public class NoticeRepository extends EntityRepository<NoticeEntity, UUID> {
  /** Spelled out, so that PostgreSQL can use its partial index. */
  private static final String UNMAILED = "status in (READY, HELD)";

  /**
   * What is stored already, when a letter is about to be written.
   *
   * @param written the purpose has its letter
   * @param openLetters the case has letters that the new one may revise or correct
   */
  record Precedents(boolean written, boolean openLetters) {}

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

  /** Those that exist, oldest first. */
  public List<Notice> getAll(List<NoticeId> ids) {
    return noticesOf(matching(among(ids), "seq"));
  }

  public List<Notice> lockAll(List<NoticeId> ids) {
    return lockAll(among(ids));
  }

  public Set<NoticeId> idsOf(UUID caseId) {
    return Set.copyOf(
        sql.list(
            "select id from notice where case_id = ?", row -> new NoticeId(row.id("id")), caseId));
  }

  public List<Notice> heldInBatch(UUID batchId) {
    return noticesOf(matching(new Where().and("batchId = ?", batchId).and("status = HELD"), "seq"));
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

  /** The same, with those that are withdrawn and still in a printed batch. */
  List<Notice> lockAllUnmailed(UUID caseId) {
    return lockAll(ofCase(caseId).and(UNMAILED));
  }

  /** A case's letters that bear this date or a later one and are not withdrawn, oldest first. */
  List<Notice> writtenSince(UUID caseId, LocalDate day) {
    return noticesOf(
        matching(ofCase(caseId).and("writtenOn >= ?", day).and("status <> WITHDRAWN"), "seq"));
  }

  boolean isUnprinted(Notice notice) {
    return entity(notice.id()).isUnprinted();
  }

  /**
   * Locks the letters that announce a closure. The case's unmailed letters are locked with them, so
   * that revising those next takes no lock out of order.
   */
  public List<Notice> lockClosureLetters(UUID caseId, UUID closureId) {
    return about(
        new MatterId(closureId),
        lockAll(ofCase(caseId).and("(kind = CLOSURE or " + UNMAILED + ")")).stream()
            .filter(notice -> notice.kind() == NoticeKind.CLOSURE)
            .toList());
  }

  public List<Notice> lockUnmailedInBatch(UUID batchId) {
    return lockAll(new Where().and("batchId = ?", batchId).and("mailedOn is null"));
  }

  Page<Notice> search(NoticeFilter filter, PageRequest page, Actor actor) {
    Page<Notice> found =
        page.fetch(
            this,
            LetterPlaces.restrictEntities(filter.where(), actor.scope()),
            notice -> notice.toNotice(json));
    recordReading(found.items(), "notices.listed", actor);
    return found;
  }

  Optional<Notice> latestCoupons(UUID caseId, String hospital, Actor actor) {
    List<Notice> latest =
        noticesOf(
            matching(
                    LetterPlaces.restrictEntities(
                        ofCase(caseId).and("hospitalId = ?", hospital), actor.scope()),
                    "seq desc")
                .range(0, 0));
    recordReading(latest, "notice.read", actor);
    return latest.stream().findFirst();
  }

  public void recordReading(List<Notice> notices, String action, Actor actor) {
    if (!notices.isEmpty()) {
      audit.read(
          actor, action, notices.stream().flatMap(notice -> notice.subjects().stream()).toList());
    }
  }

  /** Empty until the letter is rendered, as one in a batch always is. */
  public byte[] pdfOf(NoticeId id) {
    return column(id, "pdf", row -> row.bytes("pdf"));
  }

  String htmlOf(NoticeId id) {
    return column(id, "html, packed_html", NoticeRepository::htmlIn);
  }

  public Event eventOf(Notice notice) {
    return column(notice.id(), "event_type, event", NoticeRepository::eventIn);
  }

  Map<NoticeId, Event> eventsOf(List<Notice> notices) {
    Object ids = notices.stream().map(notice -> notice.id().value()).toArray(UUID[]::new);
    return sql
        .list(
            "select id, event_type, event from notice where id = any(?)",
            row -> Map.entry(new NoticeId(row.id("id")), eventIn(row)),
            ids)
        .stream()
        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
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
    var written = Query.command("select from notice where purpose = ?", purpose);
    return !sql.together(List.of(lockingPurpose(purpose), written)).of(written).isEmpty();
  }

  /**
   * The same for a case's letter. In the same round trip it notes where the case is, and looks for
   * letters of the case that are unmailed or bear this date or a later one.
   */
  Precedents precedentsOf(String purpose, Household household, LocalDate since) {
    var found =
        new Query<>(
            """
            select exists (select from notice where purpose = ?) as written,
              exists (select from notice where case_id = ? and status <> 'WITHDRAWN'
                and (mailed_on is null or written_on >= ?)) as open_letters""",
            row -> new Precedents(row.flag("written"), row.flag("open_letters")),
            purpose,
            household.caseId(),
            since);
    return sql.together(List.of(lockingPurpose(purpose), LetterPlaces.following(household), found))
        .of(found)
        .get(0);
  }

  private static Query<Boolean> lockingPurpose(String purpose) {
    return Sql.locking("notice " + purpose);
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

  public Notice markReturned(Notice notice, LocalDate day, @Nullable Address label, Actor actor) {
    return change(notice, "notice.returned", actor, entity -> entity.comeBack(day, label, json));
  }

  public Notice withdraw(Notice notice, Actor actor) {
    return change(notice, "notice.withdrawn", actor, NoticeEntity::withdraw);
  }

  void doubt(NoticeId id, Actor actor) {
    change(get(id), "notice.held", actor, NoticeEntity::doubt);
  }

  Notice release(Notice notice, Actor actor) {
    return change(notice, "notice.released", actor, NoticeEntity::release);
  }

  /** The letters must be locked. */
  public void putInBatch(List<Notice> notices, UUID batch, Actor actor) {
    sql.update(
        "update notice set batch_id = ? where id = any(?)",
        batch,
        notices.stream().map(notice -> notice.id().value()).toArray(UUID[]::new));
    recordChanges(notices, "notice.printed", actor);
  }

  /** Deletes a case's letters, mailed or not, and what became of its closures. */
  public void purge(UUID caseId, Actor actor) {
    sql.list(Query.command("select purge_letters(?)", caseId));
    audit.changed(actor, "notices.purged", List.of(Subject.of("case", caseId)));
  }

  /** Changes locked letters, and leaves the audit trail to the caller. */
  List<Notice> changeEach(Map<NoticeId, Consumer<NoticeEntity>> changes) {
    List<NoticeEntity> entities = matching(among(changes.keySet()), "seq").list();
    entities.forEach(entity -> requireNonNull(changes.get(entity.id())).accept(entity));
    return entities.stream().map(entity -> entity.toNotice(json)).toList();
  }

  void recordChanges(List<Notice> notices, String action, Actor actor) {
    sql.batching(() -> notices.forEach(notice -> audit.changed(actor, action, notice.subjects())));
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

  private static Where among(Collection<NoticeId> ids) {
    return new Where().and("id in ?", ids.stream().map(NoticeId::value).toList());
  }

  private static String htmlIn(Row row) throws SQLException {
    String html = row.text("html");
    byte[] packed = row.bytes("packed_html");
    return html.isEmpty() && packed.length > 0 ? PackedHtml.unpack(packed) : html;
  }

  private static Event eventIn(Row row) throws SQLException {
    return row.json("event", Topic.eventOfType(row.text("event_type")));
  }

  private <T> T column(NoticeId id, String columns, Sql.RowReader<T> reader) {
    return sql.first("select " + columns + " from notice where id = ?", reader, id)
        .orElseThrow(() -> Refusal.notFound("notice"));
  }

  private static Where ofCase(UUID caseId) {
    return new Where().and("caseId = ?", caseId);
  }

  private static List<Notice> about(MatterId matter, List<Notice> notices) {
    return notices.stream().filter(notice -> notice.envelope().matters().contains(matter)).toList();
  }
}
