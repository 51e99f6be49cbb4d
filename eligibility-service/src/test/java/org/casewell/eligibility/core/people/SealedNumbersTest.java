package org.casewell.eligibility.core.people;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.TestTransaction;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.core.PersonId;
import org.casewell.events.Name;
import org.casewell.platform.config.DataKey;
import org.casewell.platform.database.Sql;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class SealedNumbersTest {
  private static final DataKey OLD = new DataKey(Optional.of("o".repeat(32)), Optional.empty());
  private static final DataKey BOTH =
      new DataKey(Optional.of("n".repeat(32)), Optional.of("o".repeat(32)));
  private static final DataKey NEW = new DataKey(Optional.of("n".repeat(32)), Optional.empty());

  @Inject Sql sql;

  @Test
  @TestTransaction
  void aPersonIsFoundByNumberBeforeDuringAndAfterARotation() {
    Optional<Ssn> ssn = Ssn.of("870009876");
    var before = new PersonRepository(sql, OLD);
    PersonId id = before.add(new Name("Pat", "Rotated"), LocalDate.of(1990, 4, 2));
    before.setSsn(id, ssn);
    assertThat(new PersonRepository(sql, NEW).identifiedBy(null, ssn)).isEmpty();
    assertThat(new PersonRepository(sql, BOTH).identifiedBy(null, ssn)).containsExactly(id);
    new SealedNumbers(sql, BOTH).reseal(List.of(id));
    assertThat(new PersonRepository(sql, NEW).identifiedBy(null, ssn)).containsExactly(id);
    assertThat(
            sql.first(
                    "select ssn_sealed from person where id = ?",
                    row -> row.bytes("ssn_sealed"),
                    id)
                .flatMap(NEW::open))
        .contains("870009876");
  }
}
