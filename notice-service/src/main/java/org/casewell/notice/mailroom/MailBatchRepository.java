package org.casewell.notice.mailroom;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.casewell.notice.archive.LetterPlaces;
import org.casewell.notice.archive.NoticeId;
import org.casewell.platform.access.Actor;
import org.casewell.platform.access.Scope;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.database.EntityRepository;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.stored.StoredJson;
import org.jspecify.annotations.Nullable;

/** Stores the batches in which letters are printed and mailed. */
@ApplicationScoped
public class MailBatchRepository extends EntityRepository<MailBatchEntity, UUID> {
  private final Sql sql;
  private final StoredJson json;
  private final AuditTrail audit;

  MailBatchRepository(Sql sql, StoredJson json, AuditTrail audit) {
    this.sql = sql;
    this.json = json;
    this.audit = audit;
  }

  /** Nobody else can make a batch until the transaction ends. */
  void lockQueue() {
    sql.lock("mail queue");
  }

  void add(MailBatch batch) {
    persist(new MailBatchEntity(batch, json));
  }

  MailBatch get(UUID id) {
    return entity(id, LockModeType.NONE).toBatch(json);
  }

  MailBatch lock(UUID id) {
    return entity(id, LockModeType.PESSIMISTIC_WRITE).toBatch(json);
  }

  /** Their manifests are left empty. */
  Page<MailBatch> search(MailBatch.@Nullable BatchStatus status, Scope scope, PageRequest page) {
    return page.fetch(
        sql,
        "select id, seq, status, printed_on, mailed_on from mail_batch",
        restrict(new Where().and("status = ?", status), scope),
        row ->
            new MailBatch(
                row.id("id"),
                row.constant("status", MailBatch.BatchStatus.class),
                row.date("printed_on"),
                row.find("mailed_on", LocalDate.class),
                List.of()));
  }

  public List<UUID> inside(Scope scope, List<UUID> ids) {
    Where where = restrict(new Where().and("id = any(?)", ids.toArray(UUID[]::new)), scope);
    return sql.list(
        "select id from mail_batch" + where.sql(), row -> row.id("id"), where.arguments());
  }

  /** Takes a case's letters out of every manifest that names them. */
  public void strikeOut(UUID caseId, Set<NoticeId> notices) {
    lockQueue();
    sql.list(
            "select batch_id from batch_owner where owner_id = ? order by batch_id",
            row -> row.id("batch_id"),
            caseId)
        .forEach(id -> entity(id, LockModeType.PESSIMISTIC_WRITE).strikeOut(notices, json));
  }

  MailBatch end(UUID id, MailBatch.BatchStatus status, @Nullable LocalDate mailedOn, Actor actor) {
    MailBatchEntity batch = entity(id, LockModeType.NONE);
    batch.end(status, mailedOn);
    audit.changed(
        actor,
        mailedOn == null ? "batch.canceled" : "batch.mailed",
        List.of(Subject.of("batch", id)));
    return batch.toBatch(json);
  }

  /** A batch is in a scope when all of its letters are. */
  private static Where restrict(Where batches, Scope scope) {
    return scope.isEverything()
        ? batches
        : batches.andNotExists(
            "select from batch_owner",
            new Where()
                .and("batch_id = mail_batch.id")
                .andNotExists(
                    "select from letter_place place",
                    LetterPlaces.fitting(scope, "batch_owner.owner_id")));
  }

  private MailBatchEntity entity(UUID id, LockModeType lock) {
    return findByIdOptional(id, lock).orElseThrow(() -> Refusal.notFound("batch"));
  }
}
