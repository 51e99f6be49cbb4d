package org.casewell.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.casewell.policy.State;
import org.casewell.rules.tables.EngagementChoices;
import org.casewell.rules.tables.EngagementSettings;
import org.casewell.rules.trace.Group;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EngagementChoicesTest {
  private static final String CONFIRMED =
      "engagement.publishedConfirmed: {from: 2026-01-01, value: true, source: this test}\n";

  @ParameterizedTest
  @EnumSource(State.class)
  void noStateShipsStricterThanTheFederalRule(State state) {
    var choices =
        EngagementChoices.of(Fixtures.ENGINE.book().on(state, LocalDate.of(2026, 12, 31)));
    assertThat(choices.groups()).isEmpty();
    assertThat(choices.start()).contains(LocalDate.of(2027, 1, 1));
    assertThat(
            List.of(
                choices.applicationMonths(), choices.renewalMonths(), choices.checkEveryMonths()))
        .containsExactly(1, 1, 0);
  }

  @Test
  void confirmingBringsAllOfAStatesChoices() {
    var indiana = choices(State.IN, "2027-02-01", CONFIRMED);
    assertThat(
            List.of(
                indiana.applicationMonths(), indiana.renewalMonths(), indiana.checkEveryMonths()))
        .containsExactly(3, 3, 3);
    assertThat(indiana.unconfirmed()).isEmpty();
  }

  @Test
  void theAgencysOwnFigureNeedsNoConfirmingAndComesFirst() {
    String own = "engagement.renewalMonths: {from: 2020-01-01, value: 2, source: this test}";
    assertThat(choices(State.IN, "2027-02-01", own).renewalMonths()).isEqualTo(2);
    assertThat(choices(State.IN, "2027-02-01", CONFIRMED + own).renewalMonths()).isEqualTo(2);
  }

  @Test
  void montanaAssessesFromJulyAndDeniesFromOctober() {
    assertThat(choices(State.MT, "2026-06-30", CONFIRMED).groups()).isEmpty();
    assertThat(choices(State.MT, "2026-07-01", CONFIRMED).groups()).contains(Group.ADULT);
    assertThat(choices(State.MT, "2026-09-30", CONFIRMED).enforced()).isFalse();
    assertThat(choices(State.MT, "2026-10-01", CONFIRMED).enforced()).isTrue();
  }

  /** 42 CFR 435.561: three months and the look-back before the start. */
  @Test
  void outreachFallsDueEarlierWithALongerLookBack() {
    assertThat(choices(State.PA, "2026-06-01", "").outreachDue())
        .contains(LocalDate.of(2026, 9, 1));
    assertThat(choices(State.PA, "2026-06-01", "").groupsAtStart()).contains(Group.ADULT);
    assertThat(choices(State.ID, "2026-06-01", CONFIRMED).outreachDue())
        .contains(LocalDate.of(2026, 7, 1));
    assertThat(choices(State.IA, "2026-06-01", CONFIRMED).outreachDue())
        .contains(LocalDate.of(2026, 8, 1));
  }

  /** 42 CFR 435.558: a notice of March 10 is received on the 15th, and the 30th day is April 13. */
  @Test
  void theCurePeriodBeginsOnTheDayOfReceipt() {
    LocalDate mailed = LocalDate.of(2027, 3, 10);
    assertThat(
            mailed.plusDays(
                Fixtures.ENGINE.book().on(State.PA, mailed).get(EngagementSettings.CURE_DAYS)))
        .isEqualTo("2027-04-13");
    Engine longer =
        Fixtures.engineWith(
            "PA", "engagement.cureDays: {from: 2027-01-01, value: 35, source: this test}");
    assertThat(longer.book().on(State.PA, mailed).get(EngagementSettings.CURE_DAYS)).isEqualTo(35);
  }

  private static EngagementChoices choices(State state, String day, String agencyFile) {
    return EngagementChoices.of(
        Fixtures.engineWith(state.name(), agencyFile).book().on(state, LocalDate.parse(day)));
  }
}
