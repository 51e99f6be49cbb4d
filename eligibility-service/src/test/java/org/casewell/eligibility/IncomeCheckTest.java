package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.applied;
import static org.casewell.eligibility.Story.member;
import static org.casewell.eligibility.Story.refusal;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * 42 CFR 435.952(c). The test policy has West Virginia check income from March to June 2025, with a
 * tolerance of 10% in June. An adult's limit was $1,799.75 a month alone, and $2,432.25 for two.
 */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class IncomeCheckTest {

  @ParameterizedTest
  @CsvSource({
    "2025-04-10, 1500, 1799, INCOME_DATA_AGREES",
    "2025-06-10, 1700, 1870, DATA_COMPATIBLE"
  })
  void compatibleDataApprovesAtOnce(String day, int stated, int found, String reason) {
    Story story = applied("WV", day, "", member(ana(stated))).income("ana", found);

    JsonPath decision = story.decide();

    assertThat(decision.getList("people[0].reasons.code")).contains(reason);
    assertThat(story.coverage("ana")).hasSize(1);
    assertThat(story.get("information-requests").getList("items")).isEmpty();
    assertThat(story.get("decisions/" + decision.get("id") + "/replay").getBoolean("matches"))
        .isTrue();
  }

  @Test
  void withNoDataOrWithTheOptionOffTheStatementIsEnough() {
    Story noData = applied("WV", "2025-04-10", "", member(ana(1700)));
    Story optionOff = applied("PA", "2025-04-10", "", member(ana(1700))).income("ana", 5000);

    assertThat(noData.decide().getBoolean("people[0].eligible")).isTrue();
    assertThat(optionOff.decide().getBoolean("people[0].eligible")).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"2025-04-10, 1800", "2025-06-10, 1871", "2025-04-10, 90000"})
  void dataOverTheLimitAsksAndNeverDenies(String day, int found) {
    Story story = applied("WV", day, "", member(ana(1700))).income("ana", found);

    JsonPath decision = story.decide();
    story.decide();

    assertThat(decision.getString("people[0].outcome")).isEqualTo("NEEDS_INFORMATION");
    assertThat(decision.getList("people[0].needs")).containsExactly("income");
    assertThat(story.get("").getString("status")).isEqualTo("PENDING");
    assertThat(story.coverage("ana")).isEmpty();
    assertThat(story.sent("CaseDecided")).hasSize(1);
    assertThat(story.last("CaseDecided").getString("results.people[0].reasons.text"))
        .contains("$1,700.00");
    assertThat(story.get("information-requests").getString("items.items.kind"))
        .isEqualTo("[[INCOME]]");
    assertThat(story.get("decisions/" + decision.get("id") + "/replay").getBoolean("matches"))
        .isTrue();
  }

  @Test
  void aReasonableExplanationApprovesFromTheMonthOfTheApplication() {
    Story story = doubted().on("2025-05-02");
    String answer = "information-requests/" + request(story) + "/explanation";
    assertThat(refusal(story.attempt(answer, "{'explanation': 5}"))).isEqualTo("400 explanation");

    JsonPath answered = story.post(answer, "{'explanation': 'The overtime ended in March.'}");
    story.decide();

    assertThat(answered.getString("explanation")).isEqualTo("The overtime ended in March.");
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2025-04-01 null");
    assertThat(story.tasks()).isEmpty();
  }

  @Test
  void newerDataThanTheAnswerIsAskedAboutAgain() {
    Story story = doubted();
    story.on("2025-04-15").post("information-requests/" + request(story) + "/answer", "{}");

    story.on("2025-04-20").income("ana", 4000).decide();

    assertThat(story.get("information-requests").getList("items.status"))
        .containsExactly("ANSWERED", "AWAITING_NOTICE");
    assertThat(story.sent("CaseDecided")).hasSize(2);
  }

  @Test
  void silenceAllowsADenialOnlyAfterTheMailedDeadline() {
    Story story = doubted();
    story.mail(request(story));
    String denial = "{'reason': 'INFORMATION_NOT_PROVIDED'}";
    assertThat(refusal(story.on("2025-05-10").attempt("denials", denial)))
        .isEqualTo("422 NO_DEADLINE_MISSED");

    story.on("2025-05-11").post("denials", denial);

    assertThat(story.of("ana", "standing")).isEqualTo("DENIED");
  }

  @Test
  void aChildWhoseLimitTheDataIsWithinIsApprovedWhileTheParentWaits() {
    String infant =
        "{'ref': 'cleo', 'birthDate': '2025-01-10', 'citizenship': 'CITIZEN', 'parents': ['ana']}";
    Story story =
        applied("WV", "2025-04-10", "", member(ana(2300)), member(infant)).income("ana", 2500);

    JsonPath decision = story.decide();

    assertThat(decision.getList("people.outcome")).containsExactly("NEEDS_INFORMATION", "ELIGIBLE");
    assertThat(story.coverage("cleo")).containsExactly("MEDICAID 2025-04-01 null");
    assertThat(story.get("information-requests").getString("items.items.person"))
        .isEqualTo("[[ana]]");
  }

  private static Story doubted() {
    Story story = applied("WV", "2025-04-10", "", member(ana(1700))).income("ana", 1900);
    story.decide();
    return story;
  }

  private static String request(Story story) {
    return story.get("information-requests").get("items[-1].id");
  }
}
