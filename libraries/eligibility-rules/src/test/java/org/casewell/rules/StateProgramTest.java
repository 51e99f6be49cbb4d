package org.casewell.rules;

import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Set;
import org.casewell.policy.NoPolicyException;
import org.casewell.rules.stateprogram.StateProgram;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * IowaCare in June 2010, when 200% of the guideline was $1,805 a month for one and $2,428.33 for
 * two, and 300% for two $3,642.50.
 */
class StateProgramTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
  at the limit             | a: {age: 19, wages: 1805} | 0 | 0 | ELIGIBLE
  over it                  | a: {age: 64, wages: 1805.01} | 0 | 0 | INELIGIBLE
  too old                  | a: {age: 65} | 0 | 0 | INELIGIBLE
  has Medicaid             | a: {age: 30, alreadyEnrolled: true} | 0 | 0 | INELIGIBLE
  the hawk-i premium       | a: {age: 30, wages: 2440}, b: {age: 5, parents: [a]} | 20 | 0 | ELIGIBLE
  without it               | a: {age: 30, wages: 2440}, b: {age: 5, parents: [a]} | 0 | 0 | INELIGIBLE
  a spouse's income        | a: {age: 30}, b: {age: 30, spouse: a, wages: 2429} | 0 | 0 | INELIGIBLE
  pregnant, unpaid bills   | a: {age: 17, wages: 3600, pregnancy: {babies: 1}} | 0 | 1200 | ELIGIBLE
  pregnant, over 300%      | a: {age: 30, wages: 3643, pregnancy: {babies: 1}} | 0 | 5000 | INELIGIBLE
  bills without pregnancy  | a: {age: 30, wages: 1900} | 0 | 1200 | INELIGIBLE
  an ineligible child      | a: {age: 30, wages: 2000}, b: {age: 5, parents: [a], immigration: {status: UNDOCUMENTED}} | 0 | 0 | INELIGIBLE
  a child of unknown status | a: {age: 30, wages: 2000}, b: {age: 5, parents: [a], citizenship: NONCITIZEN} | 0 | 0 | ELIGIBLE
  within the five-year bar | a: {age: 30, immigration: {status: LAWFUL_PERMANENT_RESIDENT, since: 2008-01-01}} | 0 | 0 | INELIGIBLE
  """)
  void iowaCare(
      String what, String people, BigDecimal premiums, BigDecimal bills, Outcome outcome) {
    assertThat(
            decide(
                Fixtures.ENGINE,
                "2010-06-15",
                people,
                new StateProgram.Claim("a", premiums, bills, false, Set.of())))
        .isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
  resources: [{type: CASH, value: 3000}] | false | INELIGIBLE
  resources: [{type: CASH, value: 3000}] | true  | ELIGIBLE
  student: false                         | false | NEEDS_INFORMATION
  """)
  void anAgencysResourceLimitsTellApplicantsFromParticipants(
      String facts, boolean participant, Outcome outcome) {
    Engine engine =
        Fixtures.engineWith(
            "IA",
            "stateProgram.resourceLimits:\n  - {from: 2010-01-01, value: {ADULT: {applicant: 2000, participant: 5000}}, source: made up}\n");

    assertThat(
            decide(
                engine,
                "2010-06-15",
                "a: {age: 30, " + facts + "}",
                new StateProgram.Claim("a", ZERO, ZERO, participant, Set.of())))
        .isEqualTo(outcome);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2005-06-30", "2014-01-01"})
  void outsideItsYearsThereIsNoProgram(String day) {
    assertThatThrownBy(
            () ->
                decide(
                    Fixtures.ENGINE,
                    day,
                    "a: {age: 30}",
                    new StateProgram.Claim("a", ZERO, ZERO, false, Set.of())))
        .isInstanceOf(NoPolicyException.class);
  }

  private static Outcome decide(
      Engine engine, String day, String people, StateProgram.Claim claim) {
    return new StateProgram(engine.book(), Fixtures.application("IA", day, "{" + people + "}"))
        .decide(claim)
        .outcome();
  }
}
