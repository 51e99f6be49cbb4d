package org.casewell.notice.mailroom;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.database.EntityRepository;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.stored.StoredJson;
import org.jspecify.annotations.Nullable;

/** Stores the batches in which letters are printed and mailed. */
@ApplicationScoped
class MailBatchRepository extends EntityRepository<MailBatchEntity, UUID> {
  private final StoredJson json;
  private final AuditTrail audit;

  MailBatchRepository(StoredJson json, AuditTrail audit) {
    this.json = json;
    this.audit = audit;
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

  Page<MailBatch> search(MailBatch.@Nullable BatchStatus status, PageRequest page) {
    return page.fetch(
        this, new Where().and("status = ?", status), MailBatchEntity::withoutManifest);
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

  private MailBatchEntity entity(UUID id, LockModeType lock) {
    return findByIdOptional(id, lock).orElseThrow(() -> Refusal.notFound("batch"));
  }
}
