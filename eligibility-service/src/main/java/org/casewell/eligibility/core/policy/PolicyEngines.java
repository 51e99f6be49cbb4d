package org.casewell.eligibility.core.policy;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.casewell.platform.config.CannotStart;
import org.casewell.platform.config.Installation;
import org.casewell.platform.database.Sql;
import org.casewell.platform.replicas.Replicas;
import org.casewell.policy.BadPolicyException;
import org.casewell.policy.PolicyBook;
import org.casewell.policy.PolicyFiles;
import org.casewell.rules.Engine;
import org.casewell.rules.tables.EligibilityTables;
import org.jboss.logging.Logger;

/**
 * Gives the rules engine for the current policy tables, or for an earlier version of them. Each
 * version is stored, so that an old decision can be replayed.
 */
@Singleton
public class PolicyEngines {
  private static final Logger LOG = Logger.getLogger(PolicyEngines.class);

  private final Sql sql;
  private final Engine current;
  private final Map<String, Engine> byVersion = new ConcurrentHashMap<>();

  PolicyEngines(Sql sql, Installation installation) {
    this.sql = sql;
    try {
      current =
          new Engine(
              installation
                  .policyDirectory()
                  .map(EligibilityTables::withAgencyFiles)
                  .orElseGet(EligibilityTables::builtIn));
    } catch (BadPolicyException e) {
      throw new CannotStart("bad policy in " + e.getMessage());
    }
    installation.policyDirectory().flatMap(PolicyFiles::warningAbout).ifPresent(LOG::warn);
    byVersion.put(current.book().version(), current);
  }

  void storeCurrentVersion(@Observes StartupEvent event, Replicas replicas) {
    replicas.usesPolicy(store(current.book()));
  }

  /** Keeps a version of the tables, and gives its name. */
  public String store(PolicyBook book) {
    sql.update(
        "insert into policy_version (version, files) values (?, ?::json) on conflict do nothing",
        book.version(),
        sql.json(book.files()));
    return book.version();
  }

  public Engine current() {
    return current;
  }

  public Engine ofVersion(String version) {
    return byVersion.computeIfAbsent(version, this::read);
  }

  /** The same for a version that is not worth keeping in memory. */
  public Engine read(String version) {
    return version.equals(current.book().version())
        ? current
        : new Engine(
            EligibilityTables.of(
                sql.first(
                        "select files from policy_version where version = ?",
                        row -> row.json("files", PolicyFiles.class),
                        version)
                    .orElseThrow()));
  }
}
