package org.casewell.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class TokenLimitsTest {
  @Test
  void eachRepeatedOptionBecomesAListAndAMissingOneNoClaim() {
    assertThat(limits("--state", "pa", "--state", "MO", "--county", "St. Louis").claimsWith(null))
        .isEqualTo(Map.of("states", List.of("PA", "MO"), "counties", List.of("St. Louis")));
    assertThat(limits("--area", "Central").claimsWith("mercy"))
        .isEqualTo(Map.of("areas", List.of("Central"), "hospital", "mercy"));
  }

  @Test
  void aStatesNameIsRefused() {
    assertThatThrownBy(() -> limits("--state", "Ohio").claimsWith(null))
        .hasMessageContaining("postal code");
  }

  private static Casewell.Limits limits(String... options) {
    return CommandLine.populateCommand(new Casewell.Limits(), options);
  }
}
