package org.casewell.platform.config;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.casewell.platform.database.Sql;
import org.casewell.testing.RealStack;
import org.hibernate.SessionFactory;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class BootTest {
  @Inject Sql sql;
  @Inject SessionFactory hibernate;

  @Test
  void aTableThatLacksAnEntitysColumnStopsTheStart() {
    sql.update("alter table shelf rename books to volumes");
    try {
      assertThatThrownBy(() -> Boot.validateTables(hibernate))
          .isInstanceOf(CannotStart.class)
          .hasMessageContainingAll("books", "shelf");
    } finally {
      sql.update("alter table shelf rename volumes to books");
    }
  }
}
