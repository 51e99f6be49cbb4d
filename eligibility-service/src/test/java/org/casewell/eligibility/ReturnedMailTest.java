package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.applied;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.cleo;
import static org.casewell.eligibility.Story.json;
import static org.casewell.eligibility.Story.member;
import static org.casewell.eligibility.Story.ok;
import static org.casewell.testing.Client.as;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.events.NoticeMailed;
import org.casewell.events.NoticeReturned;
import org.casewell.testing.RealStack;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Two people in Missouri get $368 of food assistance on wages of $1,000, and $248 on $1,500, as in
 * {@link FoodTest}.
 */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class ReturnedMailTest {
  private static final String NEW_ADDRESS =
      "{'address': {'line1': '4 Oak Lane', 'city': 'Erie', 'state': 'PA', 'zip': '16502'}}";

  /** 7 CFR 273.17. */
  @Test
  void monthsIssuedAtTheLowerAmountAreMadeUpOnceAndTheHouseholdIsTold() {
    Story story = certified();
    String cut = earn(story, 1500);
    story.mail(cut).on("2026-08-01").dailyRun();

    story.on("2026-08-04").bounce(cut).bounce(cut);
    JsonPath letter = story.last("FoodDecided");
    story.on("2026-09-01").dailyRun();

    assertThat(issued(story))
        .containsExactly(
            "2026-06 196",
            "2026-07 248",
            "2026-08 248",
            "2026-07 120 restored",
            "2026-08 120 restored",
            "2026-09 368");
    assertThat(letter.getString("kind")).isEqualTo("RESTORED");
    assertThat(letter.getString("firstMonths.amount")).isEqualTo("[120, 120]");
  }

  @Test
  void aLaterCutWhoseLetterArrivedStandsAndOnlyTheMonthBeforeItIsMadeUp() {
    Story story = certified();
    String untold = earn(story, 1500);
    story.mail(untold).on("2026-07-02").dailyRun();
    story.mail(earn(story, 4000));

    story.on("2026-07-09").bounce(untold).on("2026-08-01").dailyRun();

    assertThat(issued(story)).containsExactly("2026-06 196", "2026-07 248", "2026-07 120 restored");
  }

  @Test
  void aSmallerCutThatNeverHadItsOwnNoticeWaitsForOne() {
    Story story = certified();
    String untold = earn(story, 1800);
    story.mail(untold).on("2026-07-02").dailyRun();
    earn(story, 1500);

    story.on("2026-07-09").bounce(untold).on("2026-08-03").dailyRun();
    story.mail(story.last("FoodDecided").getString("decisionId")).on("2026-09-01").dailyRun();

    assertThat(issued(story)).endsWith("2026-08 368", "2026-09 248");
  }

  /** 7 CFR 273.13(c). */
  @Test
  void aCutStandsWhenItsLetterComesBackTwiceFromOneAddress() {
    Story story = certified();
    String cut = earn(story, 1500);
    story.mail(cut).on("2026-06-24").bounce(cut);
    assertThat(mailTasks(story)).containsExactly("RETURNED_MAIL 2026-06-24");
    assertThat(mailTasks(story.on("2026-06-25").mail(cut))).isEmpty();

    story.on("2026-07-03").receive(returned(story, UUID.randomUUID(), "FOOD_CHANGE", true, cut));

    assertThat(issued(story.on("2026-08-01").dailyRun())).endsWith("2026-07 368", "2026-08 248");
    assertThat(mailTasks(story)).containsExactly("RETURNED_MAIL 2026-07-03");
    ok(story.by("worker").body(json(NEW_ADDRESS)).put("/v1/cases/" + story.id + "/contact"));
    assertThat(mailTasks(story)).isEmpty();
  }

  @Test
  void aHeldCutThatIsNoLongerDueLeavesNoTaskAndNoLetter() {
    Story story = certified();
    String cut = earn(story, 1500);
    story.mail(cut).on("2026-06-24").bounce(cut);

    earn(story, 1000);

    assertThat(mailTasks(story)).isEmpty();
    assertThat(story.last("MatterDropped").prettify()).contains(cut);
  }

  @ParameterizedTest
  @CsvSource({"2026-06-16, 2026-08", "2026-06-25, "})
  void aCutThatIsMailedTooLateForTheMonthItNamesIsCorrected(
      String writtenOn, @Nullable String corrected) {
    Story story = certified();
    String cut = earn(story, 1500);

    story.on("2026-06-25").receive(mailed(story, writtenOn, null, cut));

    assertThat(story.last("FoodDecided").getString("from")).isEqualTo(corrected);
  }

  @Test
  void theHouseholdIsToldWhenBilledMonthsGoBackToTheOldPremium() {
    Story story = paying();
    String increase = charge(story, 60);

    story.mail(increase).on("2010-05-03").dailyRun().bounce(increase);

    JsonPath letter = story.last("PremiumChanged");
    assertThat(Stream.of("kind", "from", "through", "amount", "balance").map(letter::getString))
        .containsExactly("DECREASE", "2010-04", "2010-05", "40.0", "120.0");
  }

  @Test
  void anIncreaseStandsWhenItsLetterComesBackTwiceFromOneAddress() {
    Story story = paying();
    String increase = charge(story, 60);
    story.mail(increase).on("2010-03-25").bounce(increase).mail(increase);

    story
        .on("2010-04-06")
        .receive(returned(story, UUID.randomUUID(), "PREMIUM_CHANGE", true, increase));

    assertThat(premiums(story.on("2010-05-01").dailyRun())).isEqualTo("[40.0, 40.0, 60.0]");
  }

  @Test
  void aReturnedIncreaseGoesBackToADecreaseThatItHadReplaced() {
    Story story = paying();
    charge(story, 30);
    String increase = charge(story, 60);

    story.mail(increase).on("2010-03-15").bounce(increase);

    assertThat(premiums(story.on("2010-04-01").dailyRun())).isEqualTo("[40.0, 30.0]");
  }

  @Test
  void anIncreaseThatIsMailedTooLateForTheMonthItNamesIsCorrected() {
    Story story = paying();
    String increase = charge(story, 60);

    story.on("2010-03-26").receive(mailed(story, "2010-03-03", null, increase));

    assertThat(story.last("PremiumChanged").getString("from")).isEqualTo("2010-05");
  }

  @Test
  void aBilledMonthThatLosesItsCoverageBringsANewStatement() {
    Story story = paying().on("2010-04-02").dailyRun();

    story.post("closures", "{'reason': 'DEATH', 'people': ['ana'], 'dateOfDeath': '2010-03-28'}");

    assertThat(story.dailyRun().last("PremiumBilled").getString("balance")).isEqualTo("40.0");
  }

  @ParameterizedTest
  @CsvSource({"resending, {}", "reinstatement, {'reason': 'She lives here'}"})
  void eitherAnswerToAHeldClosureEndsItsTask(String route, String body) {
    Story story = approved("PA", "2026-01-05", member(ana(900)));
    String closure = story.on("2026-03-02").close("MOVED_OUT_OF_STATE");
    assertThat(story.mail(closure).on("2026-03-09").bounce(closure).tasks())
        .containsExactly("RETURNED_MAIL 2026-03-09");

    story.post("closures/" + closure + "/" + route, body);

    assertThat(story.tasks()).noneMatch(task -> task.startsWith("RETURNED_MAIL"));
  }

  @Test
  void mailingAnyOtherLetterAgainEndsItsTask() {
    Story story = approved("PA", "2026-01-05", member(ana(900))).on("2026-01-14");
    UUID letter = UUID.randomUUID();
    assertThat(story.receive(returned(story, letter, "APPROVAL", false)).tasks())
        .containsExactly("RETURNED_MAIL 2026-01-14");

    story.receive(mailed(story, "2026-01-14", letter));

    assertThat(mailTasks(story)).isEmpty();
  }

  private static NoticeReturned returned(
      Story story, UUID notice, String kind, boolean secondTry, String... matters) {
    return new NoticeReturned(
        notice,
        kind,
        UUID.fromString(story.id),
        Stream.of(matters).map(UUID::fromString).toList(),
        false,
        LocalDate.parse(story.today),
        null,
        secondTry);
  }

  private static NoticeMailed mailed(
      Story story, String writtenOn, @Nullable UUID resends, String... matters) {
    return new NoticeMailed(
        UUID.randomUUID(),
        "APPROVAL",
        UUID.fromString(story.id),
        null,
        Stream.of(matters).map(UUID::fromString).toList(),
        false,
        LocalDate.parse(story.today),
        LocalDate.parse(writtenOn),
        resends);
  }

  private static Story certified() {
    Story story =
        applied(
            "MO",
            "2026-06-15",
            "'foodOnly': true,",
            member(ana(1000, "'applying': false,")),
            member(cleo("'applying': false,")));
    story.post("food-assistance", "{'details': {'livingArrangement': 'RA'}}");
    return story.on("2026-06-16");
  }

  /** Gives the id of the change in food assistance. */
  private static String earn(Story story, int wages) {
    story.post(
        "changes",
        "{'occurredOn': '%s', 'people': [%s]}"
            .formatted(story.today, ana(wages, "'applying': false,")));
    return story.last("FoodDecided").getString("decisionId");
  }

  private static List<String> issued(Story story) {
    return ok(as("worker").get("/v1/food-assistance/issuances?caseId=" + story.id))
        .get("items.collect { it.month + ' ' + it.amount + (it.restored ? ' restored' : '') }");
  }

  private static Story paying() {
    Story story = applied("IA", "2010-03-03", "", member(ana(1500)));
    story.post("state-program-decisions", "{'people': [{'ref': 'ana', 'premium': 40}]}");
    return story;
  }

  private static String charge(Story story, int amount) {
    return story
        .post(
            "premiums", "{'person': 'ana', 'amount': %d, 'reason': 'New wages'}".formatted(amount))
        .getString("increase.id");
  }

  private static String premiums(Story story) {
    return story.get("premiums").getString("items[0].ledger.months.premium");
  }

  private static List<String> mailTasks(Story story) {
    return story.tasks().stream()
        .filter(task -> task.startsWith("RETURNED_MAIL") || task.startsWith("NOTICE_UNMAILED"))
        .toList();
  }
}
