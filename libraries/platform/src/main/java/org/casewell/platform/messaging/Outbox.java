package org.casewell.platform.messaging;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.Transactional;
import org.casewell.events.Event;
import org.casewell.events.Topic;
import org.casewell.platform.access.Actor;
import org.casewell.platform.config.Installation;
import org.casewell.platform.database.Sql;
import org.casewell.platform.stored.ApiJson;

/** Queues events in the transaction that causes them, so that both commit or neither does. */
@ApplicationScoped
public class Outbox {
  private final Sql sql;
  private final ApiJson json;
  private final Installation installation;
  private final OutboxRelay relay;
  private final TransactionSynchronizationRegistry transaction;

  Outbox(
      Sql sql,
      ApiJson json,
      Installation installation,
      OutboxRelay relay,
      TransactionSynchronizationRegistry transaction) {
    this.sql = sql;
    this.json = json;
    this.installation = installation;
    this.relay = relay;
    this.transaction = transaction;
  }

  /** The caller holds the lock of the event's case or child, which is what orders its events. */
  @Transactional(Transactional.TxType.MANDATORY)
  public void publish(Event event, Actor actor) {
    CloudEvent envelope = CloudEvent.around(event, installation.service(), actor);
    sql.later(
        "insert into outbox (topic, key, payload, traceparent) values (?, ?, ?, ?)",
        Topic.of(event.getClass()).kafkaName(),
        event.key(),
        json.write(envelope),
        envelope.traceparent());
    transaction.registerInterposedSynchronization(
        new Synchronization() {
          @Override
          public void beforeCompletion() {}

          @Override
          public void afterCompletion(int status) {
            relay.wake();
          }
        });
  }
}
