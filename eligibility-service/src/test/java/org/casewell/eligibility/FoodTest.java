package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.applied;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.cleo;
import static org.casewell.eligibility.Story.json;
import static org.casewell.eligibility.Story.member;
import static org.casewell.eligibility.Story.ok;
import static org.casewell.eligibility.Story.refusal;
import static org.casewell.testing.Client.as;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * In fiscal year 2026 a mother and child get $546 less 30% of net income: $368 on wages of $1,000,
 * $248 on $1,500, and from October $387 on $1,000.
 */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class FoodTest {
  private static final String DETAILS = "'details': {'livingArrangement': 'RA'}";

  @Test
  void aDeterminationStoresNothingAndRefusesWhatItCannotKnow() {
    String body =
        "{'state': '%s', 'date': '2026-06-15', %s 'expenses': {'shelter': 0, 'dependentCare': 0}, 'people': [%s, %s]}";
    Function<String, Response> post =
        text -> as("integrator").body(json(text)).post("/v1/food-assistance/determinations");

    JsonPath result =
        ok(
            post.apply(
                body.formatted(
                    "MO", "", ana(1000, "'assistance': ['C'],"), cleo("'assistance': ['C'],"))));

    assertThat(result.<String, Object>getMap(""))
        .containsAllEntriesOf(
            Map.of(
                "eligible", true, "categoricallyEligible", true, "netIncome", 591, "benefit", 368));
    assertThat(
            refusal(
                post.apply(
                    body.formatted("MO", "'categoricallyEligible': true,", ana(1000), cleo("")))))
        .isEqualTo("400 categoricallyEligible");
    assertThat(refusal(post.apply(body.formatted("AK", "", ana(1000), cleo("")))))
        .isEqualTo("422 NO_POLICY");
  }

  @Test
  void eachMonthIsIssuedOnceAtItsFiscalYearsAmountUntilThePeriodEnds() {
    Story story = family();

    story.post("food-assistance", "{'months': 6, " + DETAILS + "}");
    for (String day :
        List.of(
            "2026-07-01", "2026-07-01", "2026-09-02", "2026-10-01", "2026-11-01", "2026-12-01")) {
      story.on(day).dailyRun();
    }

    assertThat(issued(story))
        .containsExactly(
            "2026-06 196",
            "2026-07 368",
            "2026-08 368",
            "2026-09 368",
            "2026-10 387",
            "2026-11 387");
    assertThat(story.sent("FoodDecided"))
        .extracting(letter -> letter.getString("kind"))
        .containsExactly("APPROVED", "CHANGED", "EXPIRING");
    assertThat(story.get("").getString("status")).isEqualTo("FOOD_ONLY");
  }

  @Test
  void aRenewalFollowsOnWithNoProration() {
    Story story = family();
    story.post("food-assistance", "{'months': 3, " + DETAILS + "}");
    assertThat(refusal(story.attempt("food-assistance", "{" + DETAILS + "}")))
        .isEqualTo("409 ALREADY_CERTIFIED");

    story.on("2026-08-10").post("food-assistance", "{" + DETAILS + "}");

    assertThat(issued(story.on("2026-09-01").dailyRun()))
        .containsExactly("2026-06 196", "2026-07 368", "2026-08 368", "2026-09 368");
  }

  @Test
  void moreIncomeWaitsForItsLetterAndLessHoldsFromNextMonth() {
    Story story = certified();

    earn(story.on("2026-06-16"), 1500);
    story
        .on("2026-07-01")
        .dailyRun()
        .on("2026-07-21")
        .mail(story.last("FoodDecided").getString("decisionId"));
    assertThat(
            story
                .get("food-assistance")
                .getString(
                    "items[0].payroll.with { [householdSize, netIncome, benefit, issuanceMonth] }"))
        .isEqualTo("[2, 991, 248, 2026-08]");
    earn(story.on("2026-08-01").dailyRun().on("2026-08-31"), 0);

    assertThat(issued(story.on("2026-09-01").dailyRun()))
        .containsExactly("2026-06 196", "2026-07 368", "2026-08 248", "2026-09 546");
  }

  @ParameterizedTest
  @CsvSource({"false, 1", "true, 2"})
  void anEndTakesEffectUnlessItIsUnderAppeal(boolean appealed, int months) {
    Story story = certified();
    earn(story.on("2026-06-16"), 4000);
    story.mail(story.last("FoodDecided").getString("decisionId"));

    story.post(
        certification(story) + "changes",
        "{'details': {'livingArrangement': 'RA', 'underAppeal': %s}}".formatted(appealed));

    assertThat(issued(story.on("2026-07-01").dailyRun())).hasSize(months);
  }

  /** 7 CFR 273.15(k)(1). The cut begins on July 1, and the third appeal reaches the worker late. */
  @ParameterizedTest
  @CsvSource({
    "1500, 2026-06-30, 2026-06-30, 0",
    "4000, 2026-06-20, 2026-06-20, 0",
    "1500, 2026-06-30, 2026-07-03, 120"
  })
  void anAppealFiledBeforeACutBeginsKeepsTheAmount(
      int wages, String filed, String recorded, int added) {
    Story story = cutTo(wages);

    appeal(story.on(recorded).dailyRun(), filed);

    JsonPath letter = story.last("AppealRecorded");
    assertThat(letter.getDouble("food.kept")).isEqualTo(368);
    assertThat(letter.getDouble("food.added")).isEqualTo(added);
    assertThat(letter.getBoolean("food.alone")).isTrue();
    story.on("2026-07-03").dailyRun().on("2026-08-01").dailyRun();
    assertThat(issued(story))
        .containsExactlyElementsOf(
            added == 0
                ? List.of("2026-06 196", "2026-07 368", "2026-08 368")
                : List.of("2026-06 196", "2026-07 248", "2026-07 120", "2026-08 368"));
  }

  @Test
  void anAppealFiledOnceACutHasBegunKeepsNothing() {
    Story story = cutTo(1500);

    appeal(story.on("2026-07-01").dailyRun(), "2026-07-01");

    assertThat(story.last("AppealRecorded").getString("food.kept")).isNull();
    assertThat(issued(story.on("2026-08-01").dailyRun())).endsWith("2026-07 248", "2026-08 248");
  }

  @ParameterizedTest
  @CsvSource({"AGENCY_UPHELD, 248", "WITHDRAWN, 248", "REVERSED, 368"})
  void aLostAppealBringsTheCutWithANewNotice(String outcome, int august) {
    Story story = cutTo(1500);
    String appeal = appeal(story.on("2026-06-20"), "2026-06-20");

    story
        .on("2026-07-10")
        .dailyRun()
        .post("appeals/" + appeal + "/outcome", "{'outcome': '%s'}".formatted(outcome));
    story.mail(story.last("FoodDecided").getString("decisionId"));

    assertThat(issued(story.on("2026-08-01").dailyRun()))
        .endsWith("2026-07 368", "2026-08 " + august);
  }

  @Test
  void anAppealOfASecondCutDoesNotUndoTheFirst() {
    Story story = cutTo(1500);
    earn(story.on("2026-07-01").dailyRun(), 1800);

    appeal(story.on("2026-07-06"), "2026-07-06");
    earn(story, 1900);

    assertThat(issued(story.on("2026-08-01").dailyRun())).endsWith("2026-07 248", "2026-08 248");
  }

  private static Story cutTo(int wages) {
    Story story = certified();
    earn(story.on("2026-06-16"), wages);
    return story.mail(story.last("FoodDecided").getString("decisionId"));
  }

  private static String appeal(Story story, String filedOn) {
    return story
        .post("appeals", "{'subject': 'The cut', 'filedOn': '%s'}".formatted(filedOn))
        .get("id");
  }

  /** 7 CFR 273.13(a): a notice that never arrived has given no advance notice. */
  @Test
  void aReturnedLetterHoldsACutUntilItIsMailedAgain() {
    Story story = certified();
    earn(story.on("2026-06-16"), 1500);
    String cut = story.last("FoodDecided").getString("decisionId");

    story.mail(cut).on("2026-06-24").bounce(cut).on("2026-07-01").dailyRun();
    story.on("2026-07-06").mail(cut).on("2026-08-01").dailyRun();

    assertThat(issued(story)).containsExactly("2026-06 196", "2026-07 368", "2026-08 248");
  }

  @Test
  void twoReturnedLettersRestoreTheAmountFromBeforeBothCuts() {
    Story story = certified();
    var cuts = new ArrayList<String>();
    for (int wages : List.of(1500, 1800)) {
      earn(story.on("2026-06-16"), wages);
      cuts.add(story.last("FoodDecided").getString("decisionId"));
      story.mail(cuts.get(cuts.size() - 1));
    }

    cuts.forEach(story.on("2026-06-24")::bounce);

    assertThat(issued(story.on("2026-07-01").dailyRun()))
        .containsExactly("2026-06 196", "2026-07 368");
  }

  /** 7 CFR 273.13(b)(2). */
  @Test
  void aReturnedLetterRestoresNothingToAHouseholdThatHasDied() {
    Story story = certified();
    earn(story.on("2026-06-16"), 4000);
    String end = story.last("FoodDecided").getString("decisionId");
    story.mail(end).on("2026-07-02").dailyRun();
    for (String ref : List.of("ana", "cleo")) {
      story.post(
          "closures",
          "{'reason': 'DEATH', 'people': ['%s'], 'dateOfDeath': '2026-06-28'}".formatted(ref));
    }

    assertThat(issued(story.bounce(end).dailyRun())).containsExactly("2026-06 196");
  }

  @Test
  void aReturnedLetterUndoesAnEndThatHasTakenEffect() {
    Story story = certified();
    earn(story.on("2026-06-16"), 4000);
    String end = story.last("FoodDecided").getString("decisionId");
    assertThat(issued(story.mail(end).on("2026-07-01").dailyRun())).hasSize(1);

    story.on("2026-07-03").bounce(end).dailyRun();

    assertThat(issued(story)).containsExactly("2026-06 196", "2026-07 368");
  }

  @Test
  void theHouseholdsOwnRequestEndsItWithThisMonth() {
    Story story = certified();

    story.post(certification(story) + "ending", "{}");

    assertThat(issued(story.dailyRun().on("2026-07-01").dailyRun())).hasSize(1);
    assertThat(refusal(story.attempt(certification(story) + "ending", "{}")))
        .isEqualTo("409 NOT_CERTIFIED");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
  'details': {} | details.livingArrangement
  'details': {'livingArrangement': 'XX'} | details.livingArrangement
  'details': {'livingArrangement': 'HL', 'transientCode': 0} | details.transientCode
  'details': {'livingArrangement': 'MI', 'transientCode': 8} | details.transientCode
  'details': {'livingArrangement': 'RA', 'eatApart': ['cleo']} | details.eatApart
  DETAILS, 'months': 13 | months
  DETAILS, 'categoricallyEligible': true | categoricallyEligible
  DETAILS, 'payroll': {'householdSize': 2, 'benefit': 368} | payroll.netIncome
  DETAILS, 'payroll': {'householdSize': 3, 'netIncome': 591, 'benefit': 368, 'issuanceMonth': '2026-07'} | payroll.householdSize
  DETAILS, 'payroll': {'householdSize': 2, 'netIncome': 590, 'benefit': 368, 'issuanceMonth': '2026-07'} | payroll.netIncome
  DETAILS, 'payroll': {'householdSize': 2, 'netIncome': 591, 'benefit': 369, 'issuanceMonth': '2026-07'} | payroll.benefit
  DETAILS, 'payroll': {'householdSize': 2, 'netIncome': 591, 'benefit': 368, 'issuanceMonth': '2027-06'} | payroll.issuanceMonth
  """)
  void missourisEditsNameTheFieldAndStoreNothing(String fields, String field) {
    Story story = family();

    assertThat(
            refusal(
                story.attempt("food-assistance", "{" + fields.replace("DETAILS", DETAILS) + "}")))
        .isEqualTo("400 " + field);
    assertThat(story.get("food-assistance").getList("items")).isEmpty();
  }

  @Test
  void aDenialHasItsReasonAndIssuesNothing() {
    Story story = approved("MO", "2026-06-15", member(ana(2300)), member(cleo("")));

    assertThat(story.post("food-assistance", "{" + DETAILS + "}").getBoolean("approved")).isFalse();

    assertThat(story.last("FoodDecided").getList("reasons.code")).contains("FOOD_GROSS_OVER");
    assertThat(issued(story.on("2026-07-01").dailyRun())).isEmpty();
  }

  @Test
  void aCaseWithFoodAssistanceGetsPennsylvaniasSecondReview() {
    Story story = approved("PA", "2025-12-08", member(ana(900)));
    story.post("food-assistance", "{" + DETAILS + "}");

    story
        .on("2026-09-01")
        .dailyRun()
        .mailPacket()
        .on("2026-09-20")
        .income("ana", 900)
        .on("2026-10-02")
        .dailyRun();

    assertThat(story.renewal("ana")).isEqualTo("RENEWED_EX_PARTE");
  }

  @Test
  void incomeInMarylandsExtensionCountsForFoodAndNotForMedicaid() {
    String facts =
        "{'ref': 'ana', 'birthDate': '1980-01-01', 'citizenship': 'CITIZEN', 'disabled': true, 'resources': [], 'incomes': [{'type': '%s', 'amount': %d, 'frequency': 'MONTHLY'}]}";
    Story story = approved("MD", "2026-03-02", member(facts.formatted("SSI", 994)));
    story.post("food-assistance", "{" + DETAILS + "}");

    story.on("2026-04-06").change(facts.formatted("SOCIAL_SECURITY", 2500));

    assertThat(story.categories("ana")).containsExactly("SSI 2026-03-01", "AFTER_SSI 2026-05-01");
    assertThat(story.last("FoodDecided").getList("reasons.code")).contains("FOOD_NET_OVER");
  }

  @Test
  void theWorkRulesOfFoodAssistanceExcludeFromCommunityEngagement() {
    Story story = applied("OH", "2027-03-10", "", member(ana(0)));
    story.post("food-assistance", "{'months': 6, " + DETAILS + "}");

    assertThat(story.decide().getList("people[0].reasons.code"))
        .contains("ELIGIBLE", "ENGAGEMENT_EXCLUDED");
  }

  @Test
  void aLateApprovalBudgetsEachMonthAndMayStartWithTheSecond() {
    String facts =
        "{'ref': 'ana', 'applying': false, 'birthDate': '1990-04-02', 'citizenship': 'CITIZEN', 'incomes': [{'type': 'WAGES', 'amount': %d, 'frequency': 'MONTHLY', 'until': '2026-03'}]}";
    Story low =
        applied("MO", "2026-03-01", "'foodOnly': true,", member(facts.formatted(1300)))
            .on("2026-04-05");
    Story high =
        applied("MO", "2026-03-01", "'foodOnly': true,", member(facts.formatted(3000)))
            .on("2026-04-05");

    List.of(low, high)
        .forEach(
            story -> story.post("food-assistance", "{'appliedOn': '2026-03-01', " + DETAILS + "}"));

    assertThat(issued(low)).containsExactly("2026-03 48", "2026-04 298");
    assertThat(issued(high)).containsExactly("2026-04 298");
    assertThat(low.sent("FoodDecided")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"'DEATH', 'dateOfDeath': '2026-06-15'", "'MOVED_OUT_OF_STATE'"})
  void aDeathOrAMoveEndsItToo(String reason) {
    Story story = approved("MO", "2026-06-15", member(ana(0)));
    story.post("food-assistance", "{" + DETAILS + "}");

    story.post("closures", "{'reason': %s}".formatted(reason));
    if (reason.contains("MOVED")) {
      story.mailClosure().mail(story.last("FoodDecided").getString("decisionId"));
    }

    assertThat(issued(story.on("2026-07-01").dailyRun())).containsExactly("2026-06 158");
  }

  @Test
  void someoneWhomAnotherHouseholdIsPaidForIsNotAdded() {
    Story other =
        applied(
            "MO",
            "2026-06-15",
            "'foodOnly': true,",
            member(
                "{'ref': 'bob', 'applying': false, 'birthDate': '1970-01-01', 'citizenship': 'CITIZEN'}"));
    other.post("food-assistance", "{" + DETAILS + "}");
    Story story = certified();

    story.post(
        "changes",
        "{'occurredOn': '2026-06-15', 'add': [{'id': '%s', 'ref': 'bob', 'name': {'given': 'Pat', 'family': '%s'}, 'applying': false, 'birthDate': '1970-01-01', 'citizenship': 'CITIZEN'}]}"
            .formatted(other.of("bob", "id"), other.of("bob", "name.family")));

    assertThat(issued(story.on("2026-07-01").dailyRun()))
        .containsExactly("2026-06 196", "2026-07 368");
    assertThat(story.tasks()).anyMatch(task -> task.startsWith("REVIEW_BY_HAND"));
  }

  @Test
  void aTransientCodeIsKeptAndZeroRemovesIt() {
    Story story = family();

    story.post("food-assistance", "{'details': {'livingArrangement': 'HL', 'transientCode': 3}}");

    assertThat(story.get("food-assistance").getString("items[0].details.transientCode"))
        .isEqualTo("3");

    story.post(
        certification(story) + "changes",
        "{'details': {'livingArrangement': 'RA', 'transientCode': 0}}");

    assertThat(story.get("food-assistance").getString("items[0].details.transientCode")).isNull();
  }

  @ParameterizedTest
  @CsvSource({"RA, 409", "SW, 201"})
  void onlyAShelterForBatteredWomenAllowsASecondHouseholdInAMonth(String living, int status) {
    Story shelter =
        applied(
            "MO",
            "2026-06-15",
            "'foodOnly': true,",
            member(
                ana(0, "'applying': false, 'id': '%s',".formatted(certified().of("ana", "id")))));

    assertThat(
            shelter
                .attempt(
                    "food-assistance", "{'details': {'livingArrangement': '%s'}}".formatted(living))
                .statusCode())
        .isEqualTo(status);
  }

  private static Story family() {
    return applied(
        "MO",
        "2026-06-15",
        "'foodOnly': true,",
        member(ana(1000, "'applying': false,")),
        member(cleo("'applying': false,")));
  }

  private static Story certified() {
    Story story = family();
    story.post(
        "food-assistance",
        "{%s, 'payroll': {'householdSize': 2, 'netIncome': 591, 'benefit': 368, 'issuanceMonth': '2026-07'}}"
            .formatted(DETAILS));
    return story;
  }

  private static void earn(Story story, int wages) {
    story.post(
        "changes",
        "{'occurredOn': '%s', 'people': [%s]}"
            .formatted(story.today, ana(wages, "'applying': false,")));
  }

  private static String certification(Story story) {
    return "food-assistance/" + story.get("food-assistance").getString("items[0].id") + "/";
  }

  private static List<String> issued(Story story) {
    return ok(as("worker").get("/v1/food-assistance/issuances?caseId=" + story.id))
        .get("items.collect { it.month + ' ' + it.amount }");
  }
}
