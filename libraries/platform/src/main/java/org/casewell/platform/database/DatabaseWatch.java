package org.casewell.platform.database;

import io.agroal.api.AgroalDataSource;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Properties;
import org.casewell.platform.background.Loop;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Asks the database every second, on a connection of its own, whether it is there. A time limit on
 * statements could not tell a frozen server from a long report. While there is no answer, work is
 * refused at once, and the work that was waiting is cut loose.
 */
@Singleton
@Readiness
class DatabaseWatch implements HealthCheck {

  private static final Logger LOG = Logger.getLogger(DatabaseWatch.class);
  private static final int SECONDS_TO_ANSWER = 4;
  private static final String TOO_MANY_CONNECTIONS = "53300";

  private final AgroalDataSource pool;
  private final String url;
  private final Properties login = new Properties();
  private final Loop loop = new Loop("database watch", this::step, this::hangUp);
  private @Nullable Connection connection;
  private volatile boolean reachable = true;

  DatabaseWatch(AgroalDataSource pool, Config config) {
    this.pool = pool;
    this.url = config.getValue("quarkus.datasource.jdbc.url", String.class);
    login.setProperty("user", config.getValue("quarkus.datasource.username", String.class));
    login.setProperty(
        "password",
        config.getOptionalValue("quarkus.datasource.password", String.class).orElse(""));
    login.setProperty("loginTimeout", String.valueOf(SECONDS_TO_ANSWER));
    login.setProperty("socketTimeout", String.valueOf(SECONDS_TO_ANSWER));
  }

  void start(@Observes StartupEvent event, MeterRegistry metrics) {
    Gauge.builder("casewell.database.reachable", () -> reachable ? 1 : 0)
        .description("1 while the database answers")
        .register(metrics);
    loop.start();
  }

  void stop(@Observes ShutdownEvent event) throws InterruptedException {
    loop.stop();
  }

  void requireAnswer() {
    if (!reachable) {
      throw new DatabaseException(
          new SQLTransientConnectionException("The database does not answer", "08001"));
    }
  }

  /** A connection from the pool. */
  Connection connect() throws SQLException {
    requireAnswer();
    return pool.getConnection();
  }

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("database").status(reachable).build();
  }

  private void step() throws SQLException, InterruptedException {
    boolean answers = (connection != null && connection.isValid(SECONDS_TO_ANSWER)) || reconnect();
    if (answers != reachable) {
      LOG.warn(answers ? "The database answers again" : "The database does not answer");
      reachable = answers;
      if (!answers) {
        pool.flush(AgroalDataSource.FlushMode.ALL);
      }
    }
    Thread.sleep(answers ? 1000 : 200);
  }

  private boolean reconnect() {
    hangUp();
    try {
      connection = DriverManager.getConnection(url, login);
      return true;
    } catch (SQLException e) {
      return TOO_MANY_CONNECTIONS.equals(e.getSQLState());
    }
  }

  private void hangUp() {
    try {
      if (connection != null) {
        connection.close();
      }
    } catch (SQLException e) {
      LOG.debug("The connection did not close cleanly", e);
    } finally {
      connection = null;
    }
  }
}
