package org.casewell.platform.replicas;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.UUID;
import org.casewell.platform.config.CannotStart;
import org.casewell.platform.config.DataKey;
import org.casewell.platform.config.Installation;
import org.casewell.platform.database.DatabaseException;
import org.casewell.platform.database.Sql;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The running copies of this service. Each keeps a row fresh with its time zone, data key and
 * policy version, so that they can tell when they disagree.
 */
@Singleton
public class Replicas {
  private static final Logger LOG = Logger.getLogger(Replicas.class);
  private static final String RUNNING =
      " from replica where seen_at > now() - interval '30 seconds'";

  private final UUID id = UUID.randomUUID();
  private volatile @Nullable String policy;
  private volatile @Nullable OffsetDateTime joinedAt;
  private final Sql sql;
  private final Installation installation;
  private final DataKey dataKey;

  Replicas(Sql sql, Installation installation, DataKey dataKey) {
    this.sql = sql;
    this.installation = installation;
    this.dataKey = dataKey;
  }

  void join(@Observes @Priority(-8) StartupEvent event, MeterRegistry metrics) {
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              sql.lock("replicas");
              requireZone(installation.zone());
              sql.update("delete from replica where seen_at < now() - interval '1 day'");
              joinedAt =
                  sql.first(
                          "select clock_timestamp() as now",
                          row -> row.instant("now").atOffset(ZoneOffset.UTC))
                      .orElseThrow();
              stayListed();
            });
    LOG.infof(
        "Business days follow the time zone %s, so today is %s",
        installation.zone(), installation.today());
    Gauge.builder(
            "casewell.policy.versions",
            () ->
                sql.first("select count(distinct policy)" + RUNNING, row -> row.number("count"))
                    .orElseThrow())
        .description("Versions of the policy tables among the running replicas")
        .register(metrics);
  }

  /** Refuses a zone whose days begin at other moments than a running replica's. */
  void requireZone(ZoneId own) {
    for (String other : sql.list("select distinct zone" + RUNNING, row -> row.text("zone"))) {
      if (!ZoneId.of(other).getRules().equals(own.getRules())) {
        throw new CannotStart(
            "this replica's time zone is "
                + own
                + ", and a running one has "
                + other
                + ". Give all the same CASEWELL_TIME_ZONE. To change it, stop them all first.");
      }
    }
  }

  void leave(@Observes ShutdownEvent event) {
    joinedAt = null;
    try {
      sql.update("delete from replica where id = ?", id);
    } catch (DatabaseException e) {
      LOG.debug("This replica stays listed for another half minute", e);
    }
  }

  @Scheduled(
      every = "10s",
      delayed = "10s",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void stayListed() {
    OffsetDateTime since = joinedAt;
    if (since != null) {
      sql.update(
          "insert into replica (id, joined_at, zone, data_key, policy) values (?, ?, ?, ?, ?) on conflict (id) do update set seen_at = now(), policy = excluded.policy",
          id,
          since,
          installation.zone().getId(),
          dataKey.id(),
          policy);
    }
  }

  /** Says which version of the policy tables this replica has. */
  public void usesPolicy(String version) {
    policy = version;
    stayListed();
    if (sql.exists("select" + RUNNING + " and policy <> ?", version)) {
      LOG.warnf(
          "A running replica has other policy tables than this one's %s. Scheduled work follows the replica that started last.",
          version);
    }
  }

  /**
   * Whether the running replica that started last has this version. Scheduled work is left to those
   * that do, so it never goes back and forth between two.
   */
  public boolean followsPolicy(String version) {
    return sql.first(
            "select policy" + RUNNING + " and policy is not null order by joined_at desc limit 1",
            row -> row.text("policy"))
        .orElse(version)
        .equals(version);
  }

  public boolean allWriteWith(String keyId) {
    return !sql.exists("select" + RUNNING + " and data_key <> ?", keyId);
  }
}
