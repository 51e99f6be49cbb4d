package org.casewell.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgeTest {
  @ParameterizedTest
  @CsvSource({
    "2008-02-29, 2027-02-27, 18",
    "2008-02-29, 2027-02-28, 19",
    "2008-02-29, 2028-02-28, 19",
    "2008-02-29, 2028-02-29, 20",
    "2008-03-01, 2027-02-28, 18",
    "2008-03-01, 2027-03-01, 19",
    "2008-03-01, 2008-02-01, 0"
  })
  void aLeapDayBirthdayIsOnThe28thInACommonYear(LocalDate born, LocalDate day, int age) {
    assertThat(Age.on(day, born)).isEqualTo(age);
  }
}
