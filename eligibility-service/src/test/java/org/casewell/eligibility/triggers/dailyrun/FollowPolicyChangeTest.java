package org.casewell.eligibility.triggers.dailyrun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.LocalDate;
import java.util.UUID;
import org.casewell.platform.database.Sql;
import org.casewell.testing.Client;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class FollowPolicyChangeTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 5, 4);

  @Inject FollowPolicyChange policyChange;
  @Inject Sql sql;

  @Test
  void aLockedCaseIsMarkedLaterAndKeepsNoOtherWaiting() {
    UUID held = caseDueLater();
    UUID free = caseDueLater();
    sql.update("update policy_sweep set version = 'older tables'");
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              sql.exists("select from case_file where id = ? for no key update", held);
              await()
                  .atMost(Duration.ofSeconds(60))
                  .until(() -> !policyChange.markPortion(TODAY) && isDue(free));
              assertThat(isDue(held) || policyChange.isComplete()).isFalse();
            });
    await()
        .atMost(Duration.ofSeconds(60))
        .until(() -> !policyChange.markPortion(TODAY) && policyChange.isComplete());
    assertThat(isDue(held)).isTrue();
    sql.update("update case_file set calendar_on = null where id in (?, ?)", held, free);
  }

  private UUID caseDueLater() {
    UUID id =
        UUID.fromString(
            Client.as("worker")
                .header("Business-Date", "2026-03-10")
                .body(
                    """
    {"state": "OH", "appliedOn": "2026-03-10",
     "address": {"line1": "12 Elm Street", "city": "Akron", "state": "OH", "zip": "44301"},
     "people": [{"ref": "a", "name": {"given": "Pat", "family": "%s"}, "birthDate": "1990-04-02", "citizenship": "CITIZEN"}]}
    """
                        .formatted(UUID.randomUUID()))
                .post("/v1/cases")
                .then()
                .log()
                .ifValidationFails()
                .statusCode(201)
                .extract()
                .path("id"));
    sql.update("update case_file set calendar_on = '2099-01-01' where id = ?", id);
    return id;
  }

  private boolean isDue(UUID id) {
    return sql.exists("select from case_file where id = ? and calendar_on < '2099-01-01'", id);
  }
}
