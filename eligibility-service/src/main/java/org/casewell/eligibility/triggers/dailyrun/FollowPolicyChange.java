package org.casewell.eligibility.triggers.dailyrun;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.platform.database.Sql;
import org.casewell.platform.replicas.Replicas;
import org.jspecify.annotations.Nullable;

/**
 * Other policy tables can mean other days, so each case that has a day ahead, or covers anyone, is
 * looked at once under a new version. The cases are marked a few at a time, and one that is locked
 * is marked later, so no edit waits.
 */
@ApplicationScoped
class FollowPolicyChange {
  private static final int CASES_A_PORTION = 1_000;

  /** {@code reached} is null once every case has been come to. */
  private record Sweep(@Nullable Long reached, List<CaseId> skipped) {}

  private final Sql sql;
  private final PolicyEngines engines;
  private final Replicas replicas;

  FollowPolicyChange(Sql sql, PolicyEngines engines, Replicas replicas) {
    this.sql = sql;
    this.engines = engines;
    this.replicas = replicas;
  }

  /**
   * While replicas have different tables, as in a rolling deployment, only those with the newest
   * replica's do the daily run.
   */
  boolean isFollowedHere() {
    return replicas.followsPolicy(version());
  }

  boolean isComplete() {
    return sql.exists(
        "select from policy_sweep where version = ? and reached is null and skipped = '{}'",
        version());
  }

  /** Marks some more cases for today's run, and tells whether that got any further. */
  @Transactional
  boolean markPortion(LocalDate today) {
    if (isComplete() || !sql.tryLock("policy sweep")) {
      return false;
    }
    Sweep before =
        sql.first(
                "select * from policy_sweep where version = ?",
                row ->
                    new Sweep(
                        row.find("reached", Long.class),
                        row.texts("skipped").stream()
                            .map(UUID::fromString)
                            .map(CaseId::new)
                            .toList()),
                version())
            .orElse(new Sweep(0L, List.of()));
    List<Map.Entry<Long, CaseId>> next =
        sql.list(
            "select seq, id from case_file where seq > ? order by seq limit " + CASES_A_PORTION,
            row -> Map.entry(row.number("seq"), new CaseId(row.id("id"))),
            requireNonNullElse(before.reached(), Long.MAX_VALUE));
    List<CaseId> portion =
        Stream.concat(before.skipped().stream(), next.stream().map(Map.Entry::getValue)).toList();
    Set<CaseId> free =
        Set.copyOf(
            sql.list(
                "select id from case_file where id = any(?) for no key update skip locked",
                row -> new CaseId(row.id("id")),
                CaseId.array(portion)));
    sql.update(
        "update case_file f set calendar_on = ? where id = any(?) and (calendar_on > ? or (calendar_on is null and exists (select from coverage_span where case_id = f.id and superseded_at is null and last_day is null)))",
        today,
        CaseId.array(free),
        today);
    List<CaseId> skipped =
        sql.list(
            "select id from case_file where id = any(?) order by seq",
            row -> new CaseId(row.id("id")),
            CaseId.array(portion.stream().filter(id -> !free.contains(id)).toList()));
    var after = new Sweep(next.isEmpty() ? null : next.get(next.size() - 1).getKey(), skipped);
    sql.update(
        "update policy_sweep set version = ?, reached = ?, skipped = ?",
        version(),
        after.reached(),
        skipped.stream().map(CaseId::toString).toArray(String[]::new));
    return !after.equals(before);
  }

  private String version() {
    return engines.current().book().version();
  }
}
