package org.casewell.rules;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.casewell.policy.NoPolicyException;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.ImpossibleFactsException;
import org.casewell.rules.food.Expenses;
import org.casewell.rules.food.FoodApplication;
import org.casewell.rules.food.FoodBudget;
import org.casewell.rules.food.FoodDetermination;
import org.casewell.rules.food.LivingArrangement;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each figure is worked by hand from 7 CFR 273.10 and USDA's tables for fiscal years 2026 and 2027.
 */
class FoodBudgetTest {
  private static final String DAY = "2026-06-15";
  private static final String KIDS = ", b: {age: 8, parents: [a]}, c: {age: 4, parents: [a]}";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
  earned and standard deductions | a: {age: 30, wages: 2000} KIDS | | 1391 | 367
  shelter over half of income    | a: {age: 30, wages: 2000} KIDS | shelter: 800, utilities: 200 | 1087 | 458
  the shelter cap                | a: {age: 30, wages: 2000} KIDS | shelter: 2000 | 647 | 590
  care and support, no medical   | a: {age: 30, wages: 2000} KIDS | dependentCare: 200, childSupport: 100, medical: 500 | 1091 | 457
  at the gross limit             | a: {age: 30, wages: 2888} KIDS | | 2101 | 154
  over the gross limit           | a: {age: 30, wages: 2889} KIDS | | 2102 | 0
  elderly: medical and no cap    | a: {age: 60, incomes: [{type: SOCIAL_SECURITY, amount: 1500, frequency: MONTHLY}]} | shelter: 1500, medical: 135 | 287 | 211
  disabled: no gross test        | a: {age: 40, disabled: true, wages: 2000} | shelter: 1500 | 587 | 121
  over the net limit             | a: {age: 70, incomes: [{type: PENSION, amount: 1515, frequency: MONTHLY}]} | | 1306 | 0
  the minimum                    | a: {age: 30, wages: 1600} | | 1071 | 24
  weekly pay times 4.3           | a: {age: 30, incomes: [{type: WAGES, amount: 300, frequency: WEEKLY}]} | | 823 | 51
  a lump sum and a scholarship   | a: {age: 30, incomes: [{type: GIFT, amount: 900, frequency: ONCE}, {type: SCHOLARSHIP, amount: 900, frequency: MONTHLY}]} | | 0 | 298
  a pupil's wages                | a: {age: 40}, b: {age: 17, student: true, wages: 900} | | 0 | 546
  only a farm's loss offsets     | a: {age: 30, wages: 1000, incomes: [{type: SELF_EMPLOYMENT, amount: -300, frequency: MONTHLY}, {type: FARMING, amount: -200, frequency: MONTHLY}]} | | 431 | 168
  an outsider's share            | a: {age: 30, wages: 1500, immigration: {status: UNDOCUMENTED}} KIDS | | 591 | 368
  resources at the limit         | a: {age: 30, resources: [{type: SAVINGS, value: 3000}, {type: HOME, value: 90000}, {type: VEHICLE, value: 4650}]} | | 0 | 298
  resources over it              | a: {age: 30, resources: [{type: SAVINGS, value: 3000.01}]} | | 0 | 0
  the higher limit at 60         | a: {age: 60, resources: [{type: SAVINGS, value: 4500}]} | | 0 | 298
  categorical: no tests          | a: {age: 30, wages: 2500, assistance: [E], resources: [{type: SAVINGS, value: 9000}]} | | 1791 | 24
  categorical, nothing left      | a: {age: 30, wages: 4000, assistance: [E]} KIDS | | 2991 | 0
  """)
  void budgets(String what, String people, @Nullable String expenses, int net, int benefit)
      throws IOException {
    FoodDetermination result = decide("MO", DAY, people.replace(" KIDS", KIDS), expenses, null);

    assertThat(List.of(result.netIncome().intValueExact(), result.benefit().intValueExact()))
        .containsExactly(net, benefit);
    assertThat(result.eligible()).isEqualTo(benefit > 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
  assistance: [C] | assistance: [I] | true
  assistance: [R] | assistance: [S, F] | true
  assistance: [C] | alreadyEnrolled: true | false
  assistance: [E] | medicare: true | true
  cashAssistance: TEMPORARY_ASSISTANCE | incomes: [{type: SSI, amount: 500, frequency: MONTHLY}] | true
  """)
  void missourisCodes(String one, String other, boolean categorical) throws IOException {
    assertThat(
            decide(
                    "MO",
                    DAY,
                    "a: {age: 30, %s}, b: {age: 31, %s}".formatted(one, other),
                    null,
                    null)
                .categoricallyEligible())
        .isEqualTo(categorical);
  }

  @Test
  void eIsForSomeoneWithNoOtherCode() {
    assertThatThrownBy(() -> decide("MO", DAY, "a: {age: 30, assistance: [C, E]}", null, null))
        .isInstanceOfSatisfying(
            ImpossibleFactsException.class,
            e -> assertThat(e.contradictions().get(0).field()).isEqualTo("people[0].assistance"));
  }

  @Test
  void aHomelessHouseholdWithAnyShelterCostGetsTheFlatDeduction() throws IOException {
    assertThat(
            decide("MO", DAY, "a: {age: 30, wages: 800}", "shelter: 50", LivingArrangement.HL)
                .benefit())
        .isEqualByComparingTo("228");
  }

  @ParameterizedTest
  @CsvSource({
    "2026-06-01, 0, 298",
    "2026-06-15, 0, 158",
    "2026-02-28, 0, 29",
    "2026-07-31, 0, 0",
    "2026-06-01, 1600, 0",
    "2026-09-01, 0, 298",
    "2026-10-01, 0, 306"
  })
  void theFirstMonthIsProratedAndHasNoMinimum(String day, int wages, int benefit)
      throws IOException {
    assertThat(
            decide("MO", day, "a: {age: 30, wages: " + wages + "}", null, null)
                .firstMonthBenefit()
                .intValueExact())
        .isEqualTo(benefit);
  }

  @ParameterizedTest
  @CsvSource({"9, 2066", "20, 3887"})
  void largeHouseholdsIn2027(int size, int benefit) throws IOException {
    assertThat(
            decide(
                    "MO",
                    "2026-12-01",
                    IntStream.range(0, size)
                        .mapToObj(i -> "p" + i + ": {age: 30}")
                        .collect(joining(", ")),
                    null,
                    null)
                .benefit()
                .intValueExact())
        .isEqualTo(benefit);
  }

  @ParameterizedTest
  @CsvSource({"2025-07-03, true", "2025-07-04, false"})
  void aRefugeeQualifiedUntilPublicLaw11921(String day, boolean eligible) throws IOException {
    assertThat(
            decide("MO", day, "a: {age: 30, immigration: {status: REFUGEE}}", null, null)
                .eligible())
        .isEqualTo(eligible);
  }

  @ParameterizedTest
  @CsvSource({
    "AK, 2026-06-15, of its own",
    "HI, 2026-06-15, of its own",
    "MO, 2027-10-01, fiscal year 2028",
    "MO, 2015-09-30, fiscal year 2015"
  })
  void whatTheTablesLackIsRefused(String state, String day, String cause) {
    assertThatThrownBy(() -> decide(state, day, "a: {age: 30}", null, null))
        .isInstanceOf(NoPolicyException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void moreWagesNeverGiveMoreAndMoreRentNeverLess() throws IOException {
    var random = new Random(273);
    for (int i = 0; i < 300; i++) {
      String people =
          "a: {age: "
              + (random.nextBoolean() ? 30 : 61)
              + ", wages: %d}"
              + (random.nextBoolean() ? KIDS : "");
      String day = LocalDate.of(2015, 10, 1).plusDays(random.nextInt(4380)).toString();
      int wages = random.nextInt(3000);
      int rent = random.nextInt(2000);
      FoodDetermination base = decide("MO", day, people.formatted(wages), "shelter: " + rent, null);

      assertThat(
              decide(
                      "MO",
                      day,
                      people.formatted(wages + random.nextInt(500)),
                      "shelter: " + rent,
                      null)
                  .benefit())
          .isLessThanOrEqualTo(base.benefit());
      assertThat(
              decide(
                      "MO",
                      day,
                      people.formatted(wages),
                      "shelter: " + (rent + random.nextInt(500)),
                      null)
                  .benefit())
          .isGreaterThanOrEqualTo(base.benefit());
      assertThat(base.firstMonthBenefit()).isBetween(BigDecimal.ZERO, base.benefit());
    }
  }

  /** 7 USC 2015(d) and (o). */
  @Test
  void theTimeLimitsWorkRuleReachesAge64() throws IOException {
    String people =
        "a: {age: 59}, b: {age: 64}, c: {age: 65}, d: {age: 62, incomes: [{type: UNEMPLOYMENT, amount: 300, frequency: MONTHLY}]}, e: {age: 62, americanIndian: true}";
    assertThat(decide("MO", DAY, people, null, null).underWorkRules()).containsExactly("a", "b");
    assertThat(decide("MO", "2025-07-03", people, null, null).underWorkRules())
        .containsExactly("a");
  }

  /** 7 CFR 271.2. The figures are those of the row for a disabled member. */
  @Test
  void aVeteranRatedAsTotallyDisabledHasNoGrossTest() throws IOException {
    assertThat(
            decide(
                    "MO",
                    DAY,
                    "a: {age: 40, wages: 2000, engagement: {exclusions: [DISABLED_VETERAN]}}",
                    "shelter: 1500",
                    null)
                .benefit())
        .isEqualByComparingTo("121");
  }

  /** 7 CFR 273.4(a)(6)(ii). */
  @Test
  void ssiShowsTheDisabilityThatLiftsTheFiveYearWait() throws IOException {
    assertThat(
            decide(
                    "MO",
                    DAY,
                    "a: {age: 40, assistance: [I], immigration: {status: LAWFUL_PERMANENT_RESIDENT, since: 2025-01-01}}",
                    null,
                    null)
                .eligible())
        .isTrue();
  }

  private static FoodDetermination decide(
      String state,
      String day,
      String people,
      @Nullable String expenses,
      @Nullable LivingArrangement living)
      throws IOException {
    Application facts = Fixtures.application(state, day, "{" + people + "}");
    return FoodBudget.decide(
        Fixtures.ENGINE.book(),
        new FoodApplication(
            facts.state(),
            facts.date(),
            facts.people(),
            expenses == null ? null : Fixtures.YAML.readValue("{" + expenses + "}", Expenses.class),
            living,
            null));
  }
}
