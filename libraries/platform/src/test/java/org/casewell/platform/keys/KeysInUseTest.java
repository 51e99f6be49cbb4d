package org.casewell.platform.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.casewell.platform.config.CannotStart;
import org.casewell.platform.config.DataKey;
import org.casewell.platform.database.Sql;
import org.casewell.testing.Client;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class KeysInUseTest {
  @Inject KeysInUse keys;
  @Inject DataKey dataKey;
  @Inject Sql sql;

  @Test
  void aStartNeedsEveryKeyInUseUntilItsRotationHasFinished() {
    sql.update("insert into data_key (id) values ('an older key')");
    assertThatThrownBy(() -> keys.admit(dataKey))
        .isInstanceOf(CannotStart.class)
        .hasMessageContaining("CASEWELL_DATA_KEY");
    assertThat(
            Client.as("admin").body("{}").post("/v1/data-key/rotation").<Boolean>path("finished"))
        .isTrue();
    keys.admit(dataKey);
    assertThat(sql.list("select id from data_key", row -> row.text("id")))
        .containsExactly(dataKey.id());
  }
}
