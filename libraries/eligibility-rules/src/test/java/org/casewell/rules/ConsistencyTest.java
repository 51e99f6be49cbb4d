package org.casewell.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.casewell.rules.facts.ImpossibleFactsException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsistencyTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      people[0].parents[0]    | {a: {age: 30, parents: [a]}}
      people[0].parents[0]    | {a: {age: 30, parents: [nobody]}}
      people[0].parents[0]    | {a: {age: 30, parents: [b]}, b: {age: 9, parents: [a]}}
      people[1].parents[1]    | {a: {age: 30}, b: {age: 9, parents: [a, a]}}
      people[0].birthDate     | {a: {birthDate: 2026-06-16}}
      people[0].birthDate     | {a: {birthDate: 1026-06-16}}
      people[0].spouse        | {a: {age: 30, spouse: a}}
      people[2].spouse        | {a: {age: 30, spouse: b}, b: {age: 30}, c: {age: 30, spouse: b}}
      people[0].spouse        | {a: {age: 50, spouse: b}, b: {age: 20, parents: [a]}}
      people[1].caretaker     | {a: {age: 50}, b: {age: 9, parents: [a], caretaker: a}}
      people[1].tax.claims[0] | {a: {age: 30, tax: {files: true, claims: [c]}}, b: {age: 30, tax: {files: true, claims: [c]}}, c: {age: 3}}
      people[0].tax.claims[0] | {a: {age: 30, tax: {files: true, claims: [a]}}}
      people[0].tax.files     | {a: {age: 30, tax: {claims: [c]}}, c: {age: 3}}
      people[1].tax.claims    | {a: {age: 60, tax: {files: true, claims: [b]}}, b: {age: 30, tax: {files: true, claims: [c]}}, c: {age: 3}}
      people[0].tax.jointly   | {a: {age: 30, tax: {files: true, jointly: true}}}
      people[0].tax.jointly   | {a: {age: 30, spouse: b, tax: {files: true, jointly: true}}, b: {age: 30, tax: {files: true, jointly: false}}}
      people[0].immigration   | {a: {age: 30, citizenship: CITIZEN, immigration: {status: REFUGEE}}}
      people[0].immigration.since | {a: {age: 2, immigration: {status: PAROLEE, since: 2010-01-01}}}
      people[0].premiumFreePartA | {a: {age: 70, premiumFreePartA: true}}
      people[0].tax.doesNotClaim[0] | {a: {age: 30, tax: {files: true, claims: [c], doesNotClaim: [c]}}, c: {age: 0}}
      people[0].tax.doesNotClaim[0] | {a: {age: 30, tax: {files: true, doesNotClaim: [nobody]}}}
      people[0].incomes[0].costOfLivingRise | {a: {age: 70, incomes: [{type: PENSION, amount: 9, frequency: MONTHLY, costOfLivingRise: {year: 2026, amount: 1}}]}}
      people[0].incomes[0].costOfLivingRise.amount | {a: {age: 70, incomes: [{type: SOCIAL_SECURITY, amount: 9, frequency: MONTHLY, costOfLivingRise: {year: 2026, amount: 10}}]}}
      people[0].incomes[0].amount | {a: {age: 30, wages: -1}}
      people[0].incomes[0].until  | {a: {age: 30, incomes: [{type: WAGES, amount: 1, frequency: WEEKLY, from: 2026-05, until: 2026-04}]}}
      """)
  void whatCannotBeIsRefusedAtItsField(String field, String people) {
    assertThat(fieldsAtFault(people)).containsExactly(field);
  }

  @Test
  void everyContradictionIsListed() {
    assertThat(fieldsAtFault("{a: {birthDate: 2027-01-01, spouse: x}, b: {age: 3, parents: [y]}}"))
        .containsExactlyInAnyOrder(
            "people[0].birthDate", "people[0].spouse", "people[1].parents[0]");
  }

  private static List<String> fieldsAtFault(String people) {
    return catchThrowableOfType(
            ImpossibleFactsException.class,
            () -> Fixtures.ENGINE.decide(Fixtures.application("PA", "2026-06-15", people)))
        .contradictions()
        .stream()
        .map(ImpossibleFactsException.Contradiction::field)
        .toList();
  }
}
