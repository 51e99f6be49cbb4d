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
import org.casewell.events.Address;
import org.casewell.events.Event;
import org.casewell.notice.archive.Notice.NoticeStatus;
import org.casewell.notice.paper.Language;
import org.casewell.notice.paper.NoticeKind;
import org.casewell.platform.database.NumberedEntity;
import org.casewell.platform.stored.Stored;
import org.casewell.platform.stored.StoredJson;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.LazyGroup;
import org.jspecify.annotations.Nullable;

/** A row of {@code notice}. Its event, HTML and PDF are large, so they are never loaded with it. */
@Entity
@Table(name = "notice")
class NoticeEntity extends NumberedEntity {
  private static final String IN_DOUBT =
      "Part of this case's history was lost when its database was restored. Compare the letter with the case, and then withdraw or release it.";

  /** The label on a letter that came back. */
  @Stored("forwarding")
  record Forwarding(Address address) {}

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

  /** It stays held, however it is written again, until a worker releases it. */
  private boolean inDoubt;

  @Column private boolean urgent;
  private @Nullable LocalDate mailedOn;
  private @Nullable LocalDate returnedOn;
  @Column private boolean datedByClient;

  @Column(name = "cover", columnDefinition = "json")
  @ColumnTransformer(write = "cast(? as json)")
  private String envelope;

  @Column(columnDefinition = "json")
  @ColumnTransformer(write = "cast(? as json)")
  private @Nullable String forwarding;

  @Column private String eventType;

  @Basic(fetch = FetchType.LAZY)
  @LazyGroup("event")
  @Column(columnDefinition = "json")
  @ColumnTransformer(write = "cast(? as json)")
  private String event;

  @Basic(fetch = FetchType.LAZY)
  @LazyGroup("html")
  @Column
  private String html;

  @Basic(fetch = FetchType.LAZY)
  @LazyGroup("html")
  @Column
  private byte[] packedHtml;

  @Basic(fetch = FetchType.LAZY)
  @LazyGroup("pdf")
  @Column
  private byte[] pdf;

  /** Until it is, the HTML and PDF are empty. */
  @Formula("octet_length(pdf) > 0")
  private boolean rendered;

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
    standWith(draft.fault());
    keepBytes(draft.rendering());
    describe(draft);
  }

  void rewrite(Draft draft) {
    standWith(draft.fault());
    keepBytes(draft.rendering());
    describe(draft);
  }

  void revise(Envelope envelope, Event event, Draft draft, StoredJson json) {
    this.envelope = json.write(envelope);
    this.eventType = Event.typeOf(event.getClass());
    this.event = json.write(event);
    rewrite(draft);
  }

  void keepRendering(Draft draft) {
    keepPageCount(draft);
    keepBytes(draft.rendering());
  }

  void keepPageCount(Draft draft) {
    pages = draft.rendering().pages();
    lastCoveredDay = draft.letter().lastCoveredDay();
  }

  void holdIfReady(String fault) {
    if (status == NoticeStatus.READY) {
      standWith(fault);
    }
  }

  void doubt() {
    inDoubt = true;
    standWith(heldBecause);
  }

  void release() {
    inDoubt = false;
    standWith(null);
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

  void comeBack(LocalDate day, @Nullable Address label, StoredJson json) {
    forwarding = label == null ? null : json.write(new Forwarding(label));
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

  NoticeId id() {
    return new NoticeId(id);
  }

  LocalDate writtenOn() {
    return writtenOn;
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
        forwarding == null ? null : json.read(forwarding, Forwarding.class).address(),
        stored,
        rendered,
        inDoubt);
  }

  private void describe(Draft draft) {
    writtenOn = draft.heading().date();
    urgent = draft.urgent();
    keepPageCount(draft);
  }

  private void keepBytes(Rendering rendering) {
    html = rendering.html();
    packedHtml = rendering.packedHtml();
    pdf = rendering.pdf();
    rendered = pdf.length > 0;
  }

  private void standWith(@Nullable String fault) {
    heldBecause = !inDoubt ? fault : fault == null ? IN_DOUBT : IN_DOUBT + " " + fault;
    status = heldBecause == null ? NoticeStatus.READY : NoticeStatus.HELD;
  }
}
