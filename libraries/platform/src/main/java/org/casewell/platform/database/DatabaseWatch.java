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
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.sql.Statement;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicInteger;
import org.casewell.platform.background.Loop;
import org.casewell.platform.background.LoopHealth;
import org.casewell.platform.problem.Outage;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Asks the database every second, on a connection of its own, whether it is there and takes writes.
 * A time limit on statements could not tell a frozen server from a long report. While there is no
 * answer, work is refused at once, and the work that was waiting is cut loose.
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
  private volatile boolean doubted;
  private final AtomicInteger timesConnected = new AtomicInteger();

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

  void start(@Observes StartupEvent event, MeterRegistry metrics, LoopHealth health) {
    health.watch(loop);
    Gauge.builder("casewell.database.reachable", () -> reachable ? 1 : 0)
        .description("1 while the database answers and takes writes")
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

  /** After a failover, the pool may still hold connections to the server that is now read-only. */
  void notice(Throwable failure) {
    if (Outage.isReadOnly(failure)) {
      doubted = true;
    }
  }

  int timesConnected() {
    return timesConnected.get();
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

  private void step() throws InterruptedException {
    if (doubted) {
      doubted = false;
      hangUp();
      pool.flush(AgroalDataSource.FlushMode.GRACEFUL);
    }
    boolean answers = takesWrites() || reconnect();
    if (answers != reachable) {
      LOG.warn(
          answers ? "The database answers again" : "The database does not answer, or is read-only");
      reachable = answers;
      pool.flush(answers ? AgroalDataSource.FlushMode.IDLE : AgroalDataSource.FlushMode.ALL);
    }
    Thread.sleep(answers ? 1000 : 200);
  }

  private boolean takesWrites() {
    if (connection == null) {
      return false;
    }
    try (Statement statement = connection.createStatement();
        ResultSet setting = statement.executeQuery("show transaction_read_only")) {
      return setting.next() && setting.getString(1).equals("off");
    } catch (SQLException e) {
      return false;
    }
  }

  private boolean reconnect() {
    hangUp();
    try {
      connection = DriverManager.getConnection(url, login);
      timesConnected.incrementAndGet();
      return takesWrites();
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
