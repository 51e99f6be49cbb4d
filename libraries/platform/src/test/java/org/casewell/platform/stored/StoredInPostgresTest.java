package org.casewell.platform.stored;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.casewell.platform.database.Sql;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class StoredInPostgresTest {
  /** The one-letter field is the closest that a name can come to sorting before the mark. */
  @Stored(value = "amount", upgrades = DollarsBecomeCents.class)
  record Amount(String status, int a) {}

  static class DollarsBecomeCents implements Upgrade {
    @Override
    public void apply(ObjectNode json) {
      json.put("a", json.get("a").asInt() * 100);
    }
  }

  @Inject Sql sql;

  @Test
  void aNewItemThatJsonbAppendsToOldOnesKeepsItsVersion() {
    var added = new Amount("OPEN", 300);

    assertThat(
            sql.first(
                "select '[{\"status\": \"PAID\", \"a\": 2}]'::jsonb || ?::jsonb as items",
                row -> row.jsonList("items", Amount.class),
                sql.json(List.of(added))))
        .contains(List.of(new Amount("PAID", 200), added));
  }

  @Test
  void sqlStillReadsTheFieldsOfAMarkedRecord() {
    assertThat(
            sql.first(
                "select ?::jsonb ->> 'status' as status",
                row -> row.text("status"),
                sql.json(new Amount("OPEN", 300))))
        .contains("OPEN");
  }
}
