package org.casewell.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.casewell.policy.Policy;
import org.casewell.policy.State;
import org.casewell.rules.facts.CostOfLivingRise;
import org.casewell.rules.facts.Frequency;
import org.casewell.rules.facts.Income;
import org.casewell.rules.facts.IncomeType;
import org.casewell.rules.facts.Person;
import org.casewell.rules.nonmagi.JanuaryRise;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** 42 USC 1396d(p)(2)(D). */
class JanuaryRiseTest {
  private static final String GUIDELINE_2027 =
      "poverty.guideline: {from: 2027-01-01, value: {sizes: [16500], eachAdditional: 5800}, source: made up}\n";

  @Test
  void itEndsWithTheMonthAfterTheGuidelineIsPublished() {
    assertThat(JanuaryRise.lastDay(policy("2026-01-05", ""))).contains(LocalDate.of(2026, 2, 28));
    assertThat(JanuaryRise.lastDay(policy("2027-01-05", GUIDELINE_2027)))
        .contains(LocalDate.of(2027, 2, 28));
    String february =
        GUIDELINE_2027
            + "poverty.publishedOn: {from: 2027-01-01, value: 2027-02-01, source: made up}";
    assertThat(JanuaryRise.isLeftOut(policy("2027-03-31", february))).isTrue();
    assertThat(JanuaryRise.isLeftOut(policy("2027-04-01", february))).isFalse();
  }

  @Test
  void aRiseNeverMeetsTheOldLimit() {
    assertThat(
            JanuaryRise.lastDay(
                policy(
                    "2026-01-05",
                    "poverty.adoptedOn: {from: 2020-01-01, value: 04-01, source: this test}")))
        .contains(LocalDate.of(2026, 3, 31));
    Policy withoutGuideline = policy("2027-06-01", "");
    assertThat(JanuaryRise.lastDay(withoutGuideline)).isEmpty();
    assertThat(JanuaryRise.isLeftOut(withoutGuideline)).isTrue();
  }

  @Test
  void decembersAmountShowsTheRiseUnlessSomethingElseChangedToo() {
    assertThat(marked(1310, 1346)).isEqualTo(new CostOfLivingRise(2026, BigDecimal.valueOf(36)));
    assertThat(marked(1310, 1310)).isEqualTo(new CostOfLivingRise(2026, BigDecimal.ZERO));
    assertThat(marked(900, 1346)).isNull();
  }

  private static @Nullable CostOfLivingRise marked(int december, int january) {
    return JanuaryRise.mark(retiree(january), retiree(december), policy("2026-01-05", ""))
        .incomes()
        .get(0)
        .costOfLivingRise();
  }

  private static Person retiree(int benefit) {
    return Person.builder("a", LocalDate.of(1950, 7, 7))
        .incomes(
            List.of(
                Income.builder(
                        IncomeType.SOCIAL_SECURITY, BigDecimal.valueOf(benefit), Frequency.MONTHLY)
                    .build()))
        .build();
  }

  private static Policy policy(String day, String agencyFile) {
    return Fixtures.engineWith("TX", agencyFile).book().on(State.TX, LocalDate.parse(day));
  }
}
