package org.casewell.platform.keys;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.config.CannotStart;
import org.casewell.platform.config.DataKey;
import org.casewell.platform.database.Sql;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.replicas.Replicas;

/**
 * Keeps the names of the keys under which this database may hold data. It refuses a start without
 * them, and retires a key that has been replaced.
 */
@Singleton
class KeysInUse {
  private static final Duration TURN = Duration.ofSeconds(20);

  private final Sql sql;
  private final DataKey dataKey;
  private final Replicas replicas;
  private final Instance<SealedData> sealed;
  private final AuditTrail audit;

  KeysInUse(
      Sql sql, DataKey dataKey, Replicas replicas, Instance<SealedData> sealed, AuditTrail audit) {
    this.sql = sql;
    this.dataKey = dataKey;
    this.replicas = replicas;
    this.sealed = sealed;
    this.audit = audit;
  }

  void checkAtStart(@Observes @Priority(-9) StartupEvent event) {
    QuarkusTransaction.requiringNew().run(() -> admit(dataKey));
  }

  /** A database that has no key on record yet is judged by its sealed values. */
  void admit(DataKey offered) {
    sql.lock("data key");
    List<String> inUse = inUse();
    List<byte[]> samples =
        inUse.isEmpty() && sealed.isResolvable() ? sealed.get().samples() : List.of();
    if (!offered.ids().containsAll(inUse)
        || (!samples.isEmpty()
            && samples.stream().allMatch(value -> offered.open(value).isEmpty()))) {
      throw new CannotStart(
          "CASEWELL_DATA_KEY is not the key that this database was written with. To replace a key, give the old one as CASEWELL_DATA_KEY_PREVIOUS until its rotation has finished.");
    }
    // Whatever was resealed before may be written under another key from now on.
    sql.update("update data_key set resealed_through = '' where id <> ?", offered.id());
    for (String id :
        inUse.isEmpty() && !samples.isEmpty() ? offered.ids() : List.of(offered.id())) {
      sql.update("insert into data_key (id) values (?) on conflict do nothing", id);
    }
  }

  /**
   * Reseals for some seconds, and tells whether the other key can now be thrown away. It goes on
   * where the last call stopped.
   */
  boolean rotate(Actor actor) {
    long end = System.nanoTime() + TURN.toNanos();
    boolean finished = false;
    while (!finished && System.nanoTime() - end < 0) {
      finished = QuarkusTransaction.requiringNew().call(() -> resealPortion(actor));
    }
    return finished;
  }

  private boolean resealPortion(Actor actor) {
    sql.lock("data key");
    if (!replicas.allWriteWith(dataKey.id())) {
      throw Refusal.wrongState(
          "KEYS_DIFFER",
          "A running replica has another CASEWELL_DATA_KEY. Give every replica the new key first.");
    }
    if (inUse().equals(List.of(dataKey.id()))) {
      return true;
    }
    String after =
        sql.first(
                "select resealed_through from data_key where id = ?",
                row -> row.text("resealed_through"),
                dataKey.id())
            .orElse("");
    Optional<String> reached =
        sealed.isResolvable() ? sealed.get().resealAfter(after) : Optional.empty();
    sql.update(
        "update data_key set resealed_through = ? where id = ?", reached.orElse(""), dataKey.id());
    if (reached.isEmpty()) {
      sql.update("delete from data_key where id <> ?", dataKey.id());
      audit.changed(actor, "data-key.rotated", List.of(Subject.of("key", dataKey.id())));
    }
    return reached.isEmpty();
  }

  private List<String> inUse() {
    return sql.list("select id from data_key", row -> row.text("id"));
  }
}
