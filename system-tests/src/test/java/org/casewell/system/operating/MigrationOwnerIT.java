package org.casewell.system.operating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.casewell.system.Database;
import org.casewell.system.Slow;
import org.casewell.system.Suite;
import org.casewell.system.Wire;
import org.junit.jupiter.api.Test;

/**
 * Three services whose tables belong to another user than the one they run as. They share the
 * suite's Kafka under other names.
 */
@Slow
class MigrationOwnerIT {

  private static final int SPARE_PORTS = 6;
  private static final String TODAY = "2026-06-15";
  private static final List<String> TAMPERING =
      List.of(
          "drop trigger append_only on audit_entry",
          "alter table audit_entry disable trigger all",
          "drop function refuse_change cascade",
          "set session_replication_role = replica",
          "update audit_entry set actor = 'nobody'",
          "truncate audit_entry",
          "select set_config('casewell.purging', 'on', false); delete from audit_entry");

  private final Suite suite = Suite.get();

  @Test
  void theServicesWorkAndTheirUserCannotTouchTheAuditTrail() throws Exception {
    var settings = new HashMap<String, Map<String, String>>();
    var services = new ArrayList<Process>();
    try {
      for (String service : Database.SERVICES) {
        settings.put(service, withTwoUsers(service));
        services.add(
            suite.launch(service, SPARE_PORTS + services.size() + 1, settings.get(service)));
      }
      List.of(1, 2, 3).forEach(service -> suite.awaitReady(SPARE_PORTS + service));
      placeAChildAndMailHerLetter();
    } finally {
      services.forEach(service -> service.destroyForcibly().onExit().join());
    }

    for (String service : Database.SERVICES) {
      Map<String, String> own = settings.get(service);
      try (Connection connection =
              DriverManager.getConnection(
                  own.get("CASEWELL_DB_URL"),
                  own.get("CASEWELL_DB_USER"),
                  own.get("CASEWELL_DB_PASSWORD"));
          Statement statement = connection.createStatement()) {
        for (String tampering : TAMPERING) {
          assertThatThrownBy(() -> statement.execute(tampering), "%s: %s", service, tampering)
              .isInstanceOfSatisfying(
                  SQLException.class,
                  refusal ->
                      assertThat(refusal.getSQLState())
                          .as(refusal.getMessage())
                          .isIn("42501", "P0001"));
        }
        assertThat(statement.executeQuery("select from audit_entry where actor = 'kim'").next())
            .isTrue();
      }
    }
  }

  private Map<String, String> withTwoUsers(String service) throws IOException {
    String owner = service + "_owner";
    String runtime = service + "_runtime";
    String password = UUID.randomUUID().toString();
    Map<String, String> settings = suite.settingsOfNew(owner);
    suite
        .superuser()
        .run(
            "create role %1$s login password '%2$s'; grant connect on database %3$s to %1$s"
                .formatted(runtime, password, owner));
    settings.putAll(
        Map.of(
            "CASEWELL_DB_MIGRATION_USER",
            owner,
            "CASEWELL_DB_MIGRATION_PASSWORD",
            settings.get("CASEWELL_DB_PASSWORD"),
            "CASEWELL_DB_USER",
            runtime,
            "CASEWELL_DB_PASSWORD",
            password,
            "CASEWELL_TOPIC_PREFIX",
            "owned.",
            "CASEWELL_KAFKA_GROUP_PREFIX",
            "owned-"));
    return settings;
  }

  /** A title IV-E placement goes through all three services. */
  private void placeAChildAndMailHerLetter() throws IOException {
    var wire = new Wire(suite, "kim", Map.of());
    send(
        wire,
        2,
        "PUT",
        "/v1/children/70000001",
        "{\"name\": {\"given\": \"Mae\", \"family\": \"Orr\"}, \"birthDate\": \"2015-01-05\", \"county\": \"Cole\"}");
    send(
        wire,
        2,
        "POST",
        "/v1/children/70000001/placements",
        "{\"type\": \"RFA\", \"start\": \"2026-04-17\", \"titleIvE\": true}");
    String letter =
        await()
            .atMost(Duration.ofMinutes(2))
            .until(
                () -> send(wire, 3, "GET", "/v1/notices", "").at("/items/0/id"),
                id -> !id.isEmpty());
    send(
        wire, 3, "POST", "/v1/notices/" + letter + "/mailing", "{\"mailedOn\": \"" + TODAY + "\"}");
    assertThat(send(wire, 1, "GET", "/v1/cases", "").json().get("items")).hasSize(1);
  }

  private static Wire.Answer send(Wire wire, int service, String method, String path, String body) {
    Wire.Answer answer = Wire.send(wire.json(SPARE_PORTS + service, method, path, TODAY, body));
    assertThat(answer.status()).as("%s: %s", path, answer.text()).isBetween(200, 201);
    return answer;
  }
}
