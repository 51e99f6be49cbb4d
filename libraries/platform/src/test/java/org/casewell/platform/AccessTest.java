package org.casewell.platform;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.audit.Subject;
import org.casewell.testing.Client;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class AccessTest {
  @Inject SampleScope places;
  @Inject AuditTrail audit;

  @Test
  void aNamedRecordOutsideTheScopeIsNotFound() {
    String edits = "/v1/samples/" + sampleIn("PA") + "/edits";
    Client.with("worker", Map.of("states", List.of("OH"))).post(edits).then().statusCode(404);
    Client.with("worker", Map.of("states", List.of())).post(edits).then().statusCode(404);
    Client.with("worker", Map.of("states", List.of("PA"), "counties", List.of("Erie")))
        .post(edits)
        .then()
        .statusCode(404);
    Client.with("worker", Map.of("states", List.of("OH", "pa"))).post(edits).then().statusCode(200);
    Client.with("worker", Map.of("states", "PA")).post(edits).then().statusCode(200);
    Client.with("worker", Map.of("states", List.of("*"))).post(edits).then().statusCode(200);
  }

  @Test
  void aLimitedTokenCannotReachWhatConcernsEveryone() {
    Client.with("admin", Map.of("states", List.of("PA")))
        .get("/v1/parked-events")
        .then()
        .statusCode(403);
  }

  @Test
  void anAuditorSeesOnlyThePartOfAnEntryThatIsInScope() {
    String own = sampleIn("PA");
    String foreign = sampleIn("OH");
    var actor = new Actor("someone " + own, LocalDate.of(2026, 6, 1), false);
    audit.edited(
        actor,
        "both.edited",
        List.of(Subject.of("sample", own), Subject.of("sample", foreign)),
        "before",
        "after");
    audit.read(actor, "foreign.read", List.of(Subject.of("sample", foreign)));
    JsonPath found =
        Client.with("auditor", Map.of("states", List.of("PA")))
            .queryParam("actor", actor.user())
            .get("/v1/audit-entries")
            .jsonPath();
    assertThat(found.getList("items.subjects")).containsExactly(List.of("sample:" + own));
    assertThat(found.getString("items[0].detail")).isNull();
  }

  /** Entra puts an application's roles in {@code roles}, and group ids in {@code groups}. */
  @Test
  void rolesAreFoundInEntrasClaim() {
    Client.with("8f14e45f-ceea-467f-a0e6-1f3c5b2d9a10", Map.of("roles", List.of("admin")))
        .get("/v1/parked-events")
        .then()
        .statusCode(200);
    Client.with("8f14e45f-ceea-467f-a0e6-1f3c5b2d9a10", Map.of("scp", List.of("admin")))
        .get("/v1/parked-events")
        .then()
        .statusCode(403);
  }

  private String sampleIn(String state) {
    String id = UUID.randomUUID().toString();
    places.stateOf.put(id, state);
    return id;
  }
}
