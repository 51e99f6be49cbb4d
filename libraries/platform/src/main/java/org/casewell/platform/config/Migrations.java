package org.casewell.platform.config;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.Config;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jboss.logging.Logger;

/**
 * Brings the database up to date, as its owner, on a connection that has none of the pool's time
 * limits.
 *
 * <p>Release 0.1.0 refuses a database whose history holds a migration that it does not know. So
 * Flyway's usual table has only the migrations of 0.1.0, and all later ones are in a second table,
 * where unknown later versions are allowed.
 */
final class Migrations {
  private static final Logger LOG = Logger.getLogger(Migrations.class);
  private static final String LAST_OF_FIRST_RELEASE = "2026.12.21.3";
  private static final String LATER_HISTORY = "casewell_schema_history";

  /** What CASEWELL_DB_MIGRATE asks for. */
  enum When {
    START,
    ONLY,
    NEVER
  }

  private final Flyway defaults;
  private final Config config;
  private final String user;
  private final String owner;

  Migrations(Flyway defaults, Config config) {
    this.defaults = defaults;
    this.config = config;
    user = config.getValue("quarkus.datasource.username", String.class);
    owner = setting("casewell.db.migration-user").orElse(user);
  }

  void run() {
    When when = when();
    if (when == When.NEVER) {
      requireNonePending();
      return;
    }
    boolean upgraded =
        asOwner().target(LAST_OF_FIRST_RELEASE).load().migrate().migrationsExecuted == 0;
    Flyway later = later(upgraded);
    later.migrate();
    if (!owner.equals(user)) {
      grantToUser(later.getConfiguration().getDataSource());
    }
    if (when == When.ONLY) {
      LOG.info("The database is up to date");
      // The rest of the start must not run, and an orderly exit would wait for it.
      Runtime.getRuntime().halt(0);
    }
  }

  private When when() {
    String asked = setting("casewell.db.migrate").orElse("start");
    return Arrays.stream(When.values())
        .filter(when -> when.name().equalsIgnoreCase(asked))
        .findFirst()
        .orElseThrow(() -> new CannotStart("CASEWELL_DB_MIGRATE must be start, only or never."));
  }

  private void requireNonePending() {
    if (later(true).info().pending().length > 0) {
      throw new CannotStart(
          "the database is not up to date, and CASEWELL_DB_MIGRATE is never. Run this version once with CASEWELL_DB_MIGRATE=only.");
    }
  }

  /**
   * A migration reads the placeholder {@code upgraded} to learn whether 0.1.0 may have run on this
   * database.
   */
  private Flyway later(boolean upgraded) {
    return asOwner()
        .placeholders(Map.of("upgraded", String.valueOf(upgraded)))
        .table(LATER_HISTORY)
        .baselineOnMigrate(true)
        .baselineVersion(LAST_OF_FIRST_RELEASE)
        .ignoreMigrationPatterns("*:future")
        .load();
  }

  private FluentConfiguration asOwner() {
    String password =
        setting(
                owner.equals(user)
                    ? "quarkus.datasource.password"
                    : "casewell.db.migration-password")
            .orElse("");
    return Flyway.configure(defaults.getConfiguration().getClassLoader())
        .configuration(defaults.getConfiguration())
        .dataSource(config.getValue("quarkus.datasource.jdbc.url", String.class), owner, password);
  }

  /** The service's user may read and write rows, and can change no table or trigger. */
  private void grantToUser(DataSource database) {
    try (Connection connection = database.getConnection();
        Statement statement = connection.createStatement()) {
      String schema = statement.enquoteIdentifier(connection.getSchema(), true);
      String role = statement.enquoteIdentifier(user, true);
      statement.execute(
          """
    select pg_advisory_xact_lock(hashtextextended('grants', 0));
    grant usage on schema %1$s to %2$s;
    grant select, insert, update, delete on all tables in schema %1$s to %2$s;
    grant usage, select, update on all sequences in schema %1$s to %2$s;
    revoke update, delete on audit_entry from %2$s;
    revoke insert, update, delete on flyway_schema_history, %3$s from %2$s
    """
              .formatted(schema, role, LATER_HISTORY));
    } catch (SQLException e) {
      throw new CannotStart(
          "CASEWELL_DB_MIGRATION_USER cannot give CASEWELL_DB_USER its rights: " + e.getMessage());
    }
  }

  private Optional<String> setting(String name) {
    return config.getOptionalValue(name, String.class);
  }
}
