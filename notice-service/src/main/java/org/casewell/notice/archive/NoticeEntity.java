package org.casewell.notice.archive;

import jakarta.persistence.Basic;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.UUID;
import org.casewell.events.Event;
import org.casewell.events.Topic;
import org.casewell.notice.archive.Notice.NoticeStatus;
import org.casewell.notice.paper.Language;
import org.casewell.notice.paper.NoticeKind;
import org.casewell.platform.database.NumberedEntity;
import org.casewell.platform.stored.StoredJson;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.LazyGroup;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code notice}. Its event, HTML and PDF are large, so each is read only when asked for.
 */
@Entity
@Table(name = "notice")
class NoticeEntity extends NumberedEntity {
  @Id private UUID id;

  /** The same for every event that calls for the same letter, so that each is written once. */
  @Column private String purpose;

  @Enumerated(EnumType.STRING)
  private NoticeKind kind;

  @Enumerated(EnumType.STRING)
  private NoticeStatus status;

  private @Nullable UUID caseId;
  private @Nullable UUID paymentId;
  @Column private @Nullable String hospitalId;
  private LocalDate writtenOn;
  private @Nullable LocalDate lastCoveredDay;
  private @Nullable String heldBecause;
  private @Nullable UUID batchId;

  /** What it announces no longer holds, even if it is already printed. */
  private boolean moot;

  /** The mailroom has printed it outside a batch. */
  private boolean printedAlone;

  private @Nullable LocalDate mailedOn;
  private @Nullable LocalDate returnedOn;
  @Column private boolean datedByClient;

  @Column(name = "cover", columnDefinition = "json")
  @ColumnTransformer(write = "cast(? as json)")
  private String envelope;

  private String eventType;

  @Basic(fetch = FetchType.LAZY)
  @LazyGroup("event")
  @Column(columnDefinition = "json")
  @ColumnTransformer(write = "cast(? as json)")
  private String event;

  @Basic(fetch = FetchType.LAZY)
  @LazyGroup("html")
  private String html;

  @Basic(fetch = FetchType.LAZY)
  @LazyGroup("pdf")
  private byte[] pdf;

  private int pages;

  NoticeEntity() {}

  NoticeEntity(
      String purpose,
      Envelope envelope,
      Event event,
      Draft draft,
      boolean datedByClient,
      StoredJson json) {
    this.id = UUID.randomUUID();
    this.purpose = purpose;
    this.kind = draft.letter().kind();
    this.caseId = envelope.caseId();
    this.paymentId = envelope.paymentId();
    this.datedByClient = datedByClient;
    this.envelope = json.write(envelope);
    this.eventType = Event.typeOf(event.getClass());
    this.event = json.write(event);
    take(draft);
  }

  void rewrite(Draft draft) {
    take(draft);
  }

  void revise(Envelope envelope, Event event, Draft draft, StoredJson json) {
    this.envelope = json.write(envelope);
    this.eventType = Event.typeOf(event.getClass());
    this.event = json.write(event);
    take(draft);
  }

  void printAlone() {
    printedAlone = true;
  }

  boolean isUnprinted() {
    return !printedAlone && batchId == null && mailedOn == null;
  }

  void mail(LocalDate day) {
    status = NoticeStatus.MAILED;
    mailedOn = day;
  }

  void comeBack(LocalDate day) {
    status = NoticeStatus.RETURNED;
    returnedOn = day;
  }

  /** One that has been printed in a batch is withdrawn only if it comes out of the batch again. */
  void withdraw() {
    moot = true;
    if (mailedOn == null && batchId == null) {
      status = NoticeStatus.WITHDRAWN;
    }
  }

  void putInBatch(UUID batch) {
    batchId = batch;
  }

  void takeOutOfBatch() {
    batchId = null;
    if (moot) {
      status = NoticeStatus.WITHDRAWN;
    }
  }

  void shareWith(String hospital) {
    hospitalId = hospital;
  }

  LocalDate writtenOn() {
    return writtenOn;
  }

  String html() {
    return html;
  }

  byte[] pdf() {
    return pdf;
  }

  Event event(StoredJson json) {
    return json.read(event, Topic.eventOfType(eventType));
  }

  Notice toNotice(StoredJson json) {
    Envelope stored = json.read(envelope, Envelope.class);
    return new Notice(
        new NoticeId(id),
        kind,
        status,
        heldBecause,
        Language.of(stored.language()).tag(),
        caseId,
        paymentId,
        stored.to(),
        stored.copyOf() != null,
        stored.putsRight(),
        writtenOn,
        lastCoveredDay,
        pages,
        batchId,
        mailedOn,
        returnedOn,
        stored);
  }

  private void take(Draft draft) {
    status = draft.status();
    heldBecause = draft.fault();
    writtenOn = draft.date();
    lastCoveredDay = draft.letter().lastCoveredDay();
    html = draft.printed().html();
    pdf = draft.printed().pdf();
    pages = draft.printed().pages();
  }
}
