package org.casewell.platform.replicas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.ZoneId;
import org.casewell.platform.config.CannotStart;
import org.casewell.platform.database.Sql;
import org.casewell.testing.Client;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class ReplicasTest {
  @Inject Replicas replicas;
  @Inject Sql sql;

  @AfterEach
  void forgetOtherReplicas() {
    sql.update("delete from replica where data_key = 'other'");
  }

  @Test
  void aReplicaInAnotherTimeZoneIsRefusedByName() {
    assertThatThrownBy(() -> replicas.requireZone(ZoneId.of("Pacific/Kiritimati")))
        .isInstanceOf(CannotStart.class)
        .hasMessageContainingAll("Pacific/Kiritimati", "CASEWELL_TIME_ZONE");
  }

  @Test
  void scheduledWorkFollowsThePolicyOfTheNewestRunningReplica() {
    replicas.usesPolicy("old");
    startOther("new");
    assertThat(replicas.followsPolicy("old")).isFalse();
    assertThat(replicas.followsPolicy("new")).isTrue();
    sql.update("update replica set seen_at = now() - interval '1 minute' where data_key = 'other'");
    assertThat(replicas.followsPolicy("old")).isTrue();
  }

  @Test
  void aKeyIsNotRetiredWhileAReplicaWritesWithIt() {
    startOther("any");
    assertThat(Client.as("admin").body("{}").post("/v1/data-key/rotation").<String>path("code"))
        .isEqualTo("KEYS_DIFFER");
  }

  private void startOther(String policy) {
    sql.update(
        "insert into replica (id, joined_at, zone, data_key, policy) values (gen_random_uuid(), now(), 'UTC', 'other', ?)",
        policy);
  }
}
