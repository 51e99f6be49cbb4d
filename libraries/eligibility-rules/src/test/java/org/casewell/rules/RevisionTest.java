package org.casewell.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.TreeMap;
import org.casewell.policy.PolicyFiles;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.enrollment.Enrollment;
import org.casewell.rules.facts.Application;
import org.casewell.rules.tables.EligibilityTables;
import org.casewell.rules.trace.Category;
import org.junit.jupiter.api.Test;

/**
 * Tables that name no revision are those of release 0.1.0, and must give the answers that it gave.
 */
class RevisionTest {
  private static final Engine FIRST = withoutLaterKeys();

  @Test
  void januarysRiseStillCounts() {
    String retiree =
        "{a: {age: 75, medicare: true, longTermCare: true, resources: [], ssiHistory: {received: false}, incomes: [{type: SOCIAL_SECURITY, amount: 1346, frequency: MONTHLY}]}}";
    Enrollment decided =
        Enrollment.decide(FIRST, Fixtures.application("TX", "2026-01-15", retiree), true);
    assertThat(decided.awards().get(0).coverage())
        .containsExactly(
            new CoveredDays(
                CoverageProgram.SLMB, Category.MEDICARE_SAVINGS, LocalDate.of(2026, 1, 1), null));
    assertThat(decided.people().get(0).otherGroups()).isEmpty();
  }

  @Test
  void theWorkRuleKeepsItsFactsAndItsWords() {
    PersonResult result =
        FIRST
            .decide(
                Fixtures.application(
                    "OH", "2027-07-15", "{a: {age: 30, snap: true, student: true}}"))
            .people()
            .get(0);
    assertThat(result.reasons().get(0).text())
        .isEqualTo(
            "We need to confirm work, study or service, or an exception, for 1 of the months from June 2027 through June 2027.");
  }

  @Test
  void anUnclaimedBabyIsStillLeftOut() {
    Application family =
        Fixtures.application(
            "PA", "2026-06-15", "{a: {age: 30, tax: {files: true}}, baby: {age: 0, parents: [a]}}");
    assertThat(FIRST.decide(family).people().get(0).householdSize()).isEqualTo(1);
  }

  private static Engine withoutLaterKeys() {
    var texts = new TreeMap<>(Fixtures.ENGINE.book().files().texts());
    texts.replaceAll(
        (name, text) ->
            text.replaceAll(
                "(?m)^(rules.revision|otherGroups|savings.partABuyIn|poverty.publishedOn|food.timeLimit|engagement.(published|check|outreach)).*\n( .*\n)+",
                ""));
    return new Engine(EligibilityTables.of(new PolicyFiles(texts)));
  }
}
