package org.casewell.platform.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class DataKeyTest {
  private static final String OLD = "o".repeat(32);
  private static final String NEW = "n".repeat(32);

  private final DataKey old = new DataKey(Optional.of(OLD), Optional.empty());
  private final DataKey both = new DataKey(Optional.of(NEW), Optional.of(OLD));
  private final DataKey newAlone = new DataKey(Optional.of(NEW), Optional.empty());

  @Test
  void aResealedValueOpensWithTheNewKeyAlone() {
    byte[] sealed = old.seal("987654320");
    assertThat(newAlone.open(sealed)).isEmpty();
    assertThat(both.open(sealed)).contains("987654320");
    assertThat(newAlone.open(both.reseal(sealed))).contains("987654320");
    assertThat(old.open(both.reseal(sealed))).isEmpty();
  }

  @Test
  void copiesStayEqualAndResealingTwiceChangesNothing() {
    byte[] sealed = old.seal("987654320");
    assertThat(both.reseal(sealed.clone())).isEqualTo(both.reseal(both.reseal(sealed)));
  }

  @Test
  void aNumberIsFoundUnderEitherKey() {
    byte[] number = "987654320".getBytes(UTF_8);
    assertThat(both.fingerprints(number))
        .isDeepEqualTo(new byte[][] {newAlone.fingerprint(number), old.fingerprint(number)});
  }
}
