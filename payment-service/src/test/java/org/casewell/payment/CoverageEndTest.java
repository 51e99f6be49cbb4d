package org.casewell.payment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.casewell.testing.Client.as;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.casewell.testing.Topics;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CoverageEndTest extends WithChildAndVendor {
  private final UUID person = UUID.randomUUID();

  @Test
  void monthsAfterAClosureMustBeVerifiedUntilItIsLifted() {
    tell("CaseClosed", "{\"people\": [%s]}", 2, "\"2003-04-13\"", null);
    Map<String, Object> verified = CountyOffice.line(dcn, dvn, "AC MAIN 2003-05 1 450");
    verified.put("verified", true);

    CountyOffice.pay(dcn, dvn, "AC MAIN 2003-04 1 450").then().statusCode(201);
    CountyOffice.pay(dcn, dvn, "AC MAIN 2003-05 1 450")
        .then()
        .statusCode(422)
        .body("failedEdits.kind", equalTo(List.of("VERIFY")));
    as("worker").body(verified).post("/v1/payments").then().statusCode(201);

    tell("CoverageChanged", "{\"person\": %s}", 3, null, null);
    CountyOffice.pay(dcn, dvn, "AC MAIN 2003-06 1 450").then().statusCode(201);
  }

  @Test
  void monthsAfterADeathAreRefusedAndThoseAlreadyEnteredErrorOff() {
    CountyOffice.pay(dcn, dvn, "AC MAIN 2003-06 1 450").then().statusCode(201);
    tell("CaseClosed", "{\"people\": [%s]}", 2, "\"2003-04-13\"", "\"2003-04-13\"");
    Map<String, Object> verified = CountyOffice.line(dcn, dvn, "AC MAIN 2003-05 1 450");
    verified.put("verified", true);

    as("worker")
        .body(verified)
        .post("/v1/payments")
        .then()
        .statusCode(422)
        .body("failedEdits.kind", equalTo(List.of("AFTER_DEATH")));
    CountyOffice.pay(dcn, dvn, "AC MAIN 2003-04 1 450").then().statusCode(201);
    CountyOffice.overnight(dcn);

    assertThat(CountyOffice.statuses(dcn)).containsExactly("ERRORED", "REJECTED", "PENDING");
  }

  private void tell(String type, String data, int revision, String lastDay, String died) {
    String standing =
        "{\"personId\": \"%s\", \"dcn\": \"%s\", \"revision\": %d, \"lastCoveredDay\": %s, \"dateOfDeath\": %s}"
            .formatted(person, dcn, revision, lastDay, died);
    Topics.publish(
        "casewell.eligibility",
        dcn,
        UUID.randomUUID(),
        type,
        "2003-07-15",
        data.formatted(standing));
    await()
        .atMost(Duration.ofSeconds(60))
        .until(
            () ->
                as("worker")
                    .get("/v1/children/" + dcn)
                    .asString()
                    .contains("\"lastCoveredDay\":" + lastDay));
  }
}
