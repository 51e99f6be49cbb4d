package org.casewell.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class AdvanceNoticeTest {
  @Test
  void everyMailingDayOfFourYearsLeavesTenCoveredDaysAndNoMoreThanTheRuleGives() {
    LocalDate.of(2025, 1, 1)
        .datesUntil(LocalDate.of(2029, 1, 1))
        .forEach(
            mailedOn -> {
              LocalDate effective = mailedOn.plusDays(11);
              LocalDate monthEnd = new AdvanceNotice(10, true, null).lastCoveredDay(mailedOn);

              assertThat(new AdvanceNotice(10, false, null).lastCoveredDay(mailedOn))
                  .isEqualTo(effective.minusDays(1));
              assertThat(monthEnd.plusDays(1))
                  .hasDayOfMonth(1)
                  .isAfterOrEqualTo(effective)
                  .isBefore(effective.plusMonths(1));
            });
  }
}
