package org.casewell.platform.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Outage;
import org.casewell.platform.problem.Refusal;
import org.jboss.logging.Logger;

/**
 * Sets aside an event that cannot be handled, so that other keys go on. Later events of its key
 * wait behind it, which keeps their order. A database outage parks nothing: it is waited out.
 */
@ApplicationScoped
class ParkingLot {
  private static final Logger LOG = Logger.getLogger(ParkingLot.class);
  private static final String WAITING = "Waits behind an earlier event of the same key";

  private final Sql sql;
  private final Inbox inbox;
  private final AuditTrail audit;
  private final WaitingEvents waiting;

  ParkingLot(Sql sql, Inbox inbox, AuditTrail audit, WaitingEvents waiting) {
    this.waiting = waiting;
    this.sql = sql;
    this.inbox = inbox;
    this.audit = audit;
  }

  void count(@Observes StartupEvent event, MeterRegistry metrics) {
    Gauge.builder(
            "casewell.events.parked",
            () ->
                sql.first("select count(*) from parked_event", row -> row.number("count"))
                    .orElseThrow())
        .description("Events that wait for an operator")
        .register(metrics);
  }

  /**
   * Handles a new event, or parks it behind an earlier one. The caller's transaction holds its key.
   */
  void admit(Delivery delivery) {
    if (oldestOf(delivery.key()).isPresent()) {
      park(delivery, WAITING, 0);
    } else {
      inbox.deliver(delivery.payload());
    }
  }

  void parkFailed(Delivery delivery, Throwable failure) {
    LOG.errorf(failure, "Parked event %s", delivery.id());
    park(delivery, "Handling it failed with " + failure.getClass().getSimpleName(), 1);
  }

  /** Tries the events of this one's key in order, and gives those that are still parked. */
  List<ParkedEvent> retry(UUID id, Actor actor) {
    String key = keyOf(id);
    QuarkusTransaction.requiringNew()
        .run(() -> audit.changed(actor, "event.retried", List.of(Subject.of("event", id))));
    Optional<Delivery> next = oldestOf(key);
    while (next.isPresent() && retry(next.get())) {
      next = oldestOf(key);
    }
    return sql.list(
        "select * from parked_event where key = ? order by seq", ParkingLot::describe, key);
  }

  /** Gives an event up. The audit trail keeps its content. */
  @Transactional
  void discard(UUID id, Actor actor) {
    String payload =
        sql.first(
                "delete from parked_event where id = ? returning payload",
                row -> new String(row.bytes("payload"), UTF_8),
                id)
            .orElseThrow(() -> Refusal.notFound("parked event"));
    audit.edited(actor, "event.discarded", List.of(Subject.of("event", id)), payload, "discarded");
  }

  Page<ParkedEvent> list(PageRequest page) {
    return page.fetch(sql, "select * from parked_event", new Where(), ParkingLot::describe);
  }

  private boolean retry(Delivery delivery) {
    try {
      QuarkusTransaction.requiringNew()
          .run(
              () -> {
                waiting.lock(delivery.key());
                if (sql.update("delete from parked_event where id = ?", delivery.id()) == 1) {
                  inbox.deliver(delivery.payload());
                }
              });
      return true;
    } catch (RuntimeException e) {
      if (Outage.explains(e)) {
        throw e;
      }
      QuarkusTransaction.requiringNew().run(() -> parkFailed(delivery, e));
      return false;
    }
  }

  private void park(Delivery delivery, String cause, int attempts) {
    sql.update(
        """
        insert into parked_event (id, topic, key, payload, cause, attempts) values (?, ?, ?, ?, ?, ?)
        on conflict (id) do update set cause = excluded.cause, attempts = parked_event.attempts + 1
        where excluded.attempts > 0
        """,
        delivery.id(),
        delivery.topic(),
        delivery.key(),
        delivery.payload(),
        cause,
        attempts);
  }

  private String keyOf(UUID id) {
    return sql.first("select key from parked_event where id = ?", row -> row.text("key"), id)
        .orElseThrow(() -> Refusal.notFound("parked event"));
  }

  private Optional<Delivery> oldestOf(String key) {
    return sql.first(
        "select * from parked_event where key = ? order by seq limit 1",
        row -> new Delivery(row.id("id"), row.text("topic"), key, row.bytes("payload")),
        key);
  }

  private static ParkedEvent describe(Row row) throws SQLException {
    return new ParkedEvent(
        row.id("id"),
        row.text("topic"),
        row.text("key"),
        row.text("cause"),
        row.integer("attempts"),
        row.instant("parked_at"));
  }
}
