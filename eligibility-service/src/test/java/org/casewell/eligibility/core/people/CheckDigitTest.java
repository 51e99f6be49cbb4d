package org.casewell.eligibility.core.people;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckDigitTest {
  /** The textbook example of the method, and the well-known test card number. */
  @ParameterizedTest
  @CsvSource({"7992739871, 79927398713", "411111111111111, 4111111111111111"})
  void publishedNumbers(long serial, String expected) {
    assertThat(CheckDigit.appendTo(serial)).isEqualTo(expected);
  }
}
