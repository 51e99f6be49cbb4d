package org.casewell.platform.database;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.casewell.testing.Client.as;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import jakarta.transaction.RollbackException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.casewell.platform.problem.Outage;
import org.casewell.testing.RealStack;
import org.eclipse.microprofile.config.Config;
import org.hibernate.Session;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class EntityRepositoryTest {
  @Inject ShelfRepository shelves;
  @Inject Sql sql;
  @Inject Session session;
  @Inject Config config;

  private final String label = UUID.randomUUID().toString();

  @BeforeEach
  void addShelf() {
    shelves.add(label, label, null);
  }

  @Test
  void sqlSeesWhatARepositoryChangedInTheSameTransaction() {
    inTransaction(
        () -> {
          assertThat(shelves.holdAndCountWithSql(label, 3)).isEqualTo(3);
          shelves.hold(label, 4);
          assertThat(ShelfRepository.countWithSql(sql, label)).isEqualTo(4);
        });
  }

  @Test
  void aRepositorySeesWhatSqlChangedSinceItsLastRead() {
    inTransaction(
        () ->
            sql.batching(
                () -> {
                  assertThat(shelves.booksOn(label)).isZero();
                  sql.later(
                      "update shelf set books = 7 where label = ?", new ShelfResource.Label(label));
                  assertThat(shelves.booksOn(label)).isEqualTo(7);
                }));
  }

  @Test
  void entitiesAndSqlAreRolledBackTogether() {
    assertThatThrownBy(
            () ->
                inTransaction(
                    () -> {
                      shelves.hold(label, 5);
                      sql.update(
                          "insert into shelf (label, built_by, books) values (?, 'nobody', 0)",
                          label + "-2");
                      throw new IllegalStateException("on purpose");
                    }))
        .hasMessage("on purpose");

    assertThat(shelves.booksOn(label)).isZero();
    assertThat(shelves.findById(label + "-2")).isNull();
  }

  @Test
  void anUpdateDoesNotFireTheTriggerOfAColumnThatItLeavesAlone() {
    shelves.hold(label, 2);

    assertThat(shelves.booksOn(label)).isEqualTo(2);
    assertThatThrownBy(() -> sql.update("update shelf set built_by = built_by"))
        .hasMessageContaining("append-only");
  }

  @Test
  void aConstraintThatFailsAtFlushIsNoOutage() {
    assertThatThrownBy(() -> shelves.hold(label, -1))
        .hasStackTraceContaining("shelf_books_check")
        .matches(failure -> !Outage.explains(failure));
    assertThatThrownBy(
            () ->
                inTransaction(
                    () -> session.persist(new ShelfEntity(label + "-2", label, -1, null))))
        .hasCauseInstanceOf(RollbackException.class)
        .hasStackTraceContaining("shelf_books_check")
        .matches(failure -> !Outage.explains(failure));
  }

  @Test
  void aDeferredConstraintThatFailsAtCommitIsNoOutage() {
    assertThatThrownBy(() -> shelves.add(label + "-2", label, "no such shelf"))
        .hasStackTraceContaining("shelf_next_to_fkey")
        .matches(failure -> !Outage.explains(failure));
  }

  @Test
  void aConnectionThatIsLostBeforeTheCommitIsAnOutage() {
    assertThatThrownBy(
            () ->
                inTransaction(
                    () -> {
                      shelves.hold(label, 1);
                      int backend =
                          sql.first("select pg_backend_pid() as pid", row -> row.integer("pid"))
                              .orElseThrow();
                      inTransaction(
                          () -> sql.exists("select pg_terminate_backend(?, 5000)", backend));
                    }))
        .matches(Outage::explains);
  }

  /** A changed password keeps the watch out, and would by itself give a 500. */
  @Test
  void whileTheWatchGetsNoAnswerARepositoryGives503() throws SQLException {
    String password = setting("password");
    try (Connection connection =
            DriverManager.getConnection(setting("jdbc.url"), setting("username"), password);
        Statement statement = connection.createStatement()) {
      try {
        statement.execute("alter role current_user password 'changed'");
        statement.execute(
            "select pg_terminate_backend(pid) from pg_stat_activity where usename = current_user and pid <> pg_backend_pid()");
        awaitReadiness(503);

        as("worker").get("/v1/shelves").then().statusCode(503).body("code", equalTo("UNAVAILABLE"));
      } finally {
        statement.execute("alter role current_user password '" + password + "'");
        awaitReadiness(200);
      }
    }
    as("worker").get("/v1/shelves").then().statusCode(200);
  }

  @Test
  void entitiesArePagedInTheOrderTheyWereAdded() {
    shelves.add(label + "-b", label, null);
    shelves.add(label + "-a", label, null);
    String route = "/v1/shelves?limit=2&builtBy=" + label.toUpperCase(Locale.ROOT);

    String next =
        as("worker")
            .get(route)
            .then()
            .body("items", equalTo(List.of(label, label + "-b")))
            .extract()
            .path("next");

    as("worker")
        .get(route + "&cursor=" + next)
        .then()
        .body("items", equalTo(List.of(label + "-a")))
        .body("next", nullValue());
    as("worker").get("/v1/shelves").then().body("items", equalTo(List.of()));
  }

  @Test
  void aTypedIdIsPlainTextToAClient() {
    putShelf("\"" + label + "-2\"").statusCode(200).body("label", equalTo(label + "-2"));
    putShelf("\"LOUD\"").body("detail", equalTo("label must be in lower case"));
    putShelf("null").body("detail", equalTo("label is required"));
    putShelf("{\"text\": \"a\"}")
        .body("detail", equalTo("label must be text with no control characters"));
  }

  private static ValidatableResponse putShelf(String label) {
    return as("worker")
        .body("{\"label\": " + label + ", \"builtBy\": \"a joiner\"}")
        .put("/v1/shelves")
        .then();
  }

  private String setting(String name) {
    return config.getValue("quarkus.datasource." + name, String.class);
  }

  private static void awaitReadiness(int status) {
    await()
        .atMost(Duration.ofSeconds(60))
        .until(() -> given().get("/q/health/ready").statusCode() == status);
  }

  private static void inTransaction(Runnable work) {
    QuarkusTransaction.requiringNew().run(work);
  }
}
