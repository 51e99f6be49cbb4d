package org.casewell.notice.mailroom;

import jakarta.persistence.Basic;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.Set;
import java.util.UUID;
import org.casewell.notice.archive.NoticeId;
import org.casewell.platform.database.NumberedEntity;
import org.casewell.platform.stored.StoredJson;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code mail_batch}. The manifest lists up to 2,000 letters, and is read only when asked
 * for.
 */
@Entity
@Table(name = "mail_batch")
class MailBatchEntity extends NumberedEntity {
  @Id private UUID id;

  @Enumerated(EnumType.STRING)
  private MailBatch.BatchStatus status;

  private LocalDate printedOn;
  private @Nullable LocalDate mailedOn;

  @Basic(fetch = FetchType.LAZY)
  @Column(columnDefinition = "json")
  @ColumnTransformer(write = "cast(? as json)")
  private String manifest;

  MailBatchEntity() {}

  MailBatchEntity(MailBatch batch, StoredJson json) {
    id = batch.id();
    status = batch.status();
    printedOn = batch.printedOn();
    manifest = json.write(batch.manifest());
  }

  void end(MailBatch.BatchStatus ending, @Nullable LocalDate day) {
    status = ending;
    mailedOn = day;
  }

  MailBatch toBatch(StoredJson json) {
    return new MailBatch(
        id, status, printedOn, mailedOn, json.readList(manifest, MailBatch.ManifestEntry.class));
  }

  void strikeOut(Set<NoticeId> notices, StoredJson json) {
    manifest = json.write(toBatch(json).manifestWithout(notices));
  }
}
