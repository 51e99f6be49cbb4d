package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.applied;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.json;
import static org.casewell.eligibility.Story.member;
import static org.casewell.eligibility.Story.ok;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A task ends with the action that it asks for, and when nothing can be done about it any more. */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class TasksEndTest {
  private static final String ONCE_HAD_SSI =
      "'ssiHistory': {'received': true, 'lastMonth': '2015-06'},";
  private static final AtomicInteger SSNS = new AtomicInteger(534_110_000);
  private static final String DETAILS = "{'details': {'livingArrangement': 'RA'%s}}";
  private static final String STAY =
      """
      {'person': 'ana', 'facility': {'name': 'Elm Home', 'address': %s}, 'providerId': 'P77', 'start': '%s', 'dischargedOn': '%s', 'signedBy': 'A worker', 'signedOn': '2026-11-02',
       'managedCare': %s, 'medicareCopay': %s, 'facilityForm': {'communityMedicaid': true, 'admittedOn': '%2$s', 'beginPayOn': '%2$s', 'dischargedOn': '%3$s', 'levelOfCareAuthorized': %s}}""";
  private static final String DEATH = "{'reason': 'DEATH', 'people': ['ana'], 'dateOfDeath': '%s'}";

  @Test
  void aDeathLeavesNoRequestPacketOrQuestion() {
    Story story = approved("PA", "2025-06-02", member(ana(900))).on("2026-03-18");
    story.post("renewal-packets", "{}");
    story.post("information-requests", "{'items': [{'person': 'ana', 'kind': 'INCOME'}]}");
    sdx(story, "'event': 'MOVED_OUT_OF_STATE'");
    story.post("changes", "{'occurredOn': '2026-03-18', 'people': [%s]}".formatted(ana(950)));

    story.post("closures", DEATH.formatted("2026-03-18"));

    assertThat(kinds(story.mailClosure())).containsExactly("DEATH_REPORTED");
    assertThat(story.sent("InquiryEnded")).hasSize(2);
  }

  @Test
  void aDeathCallsBackAHigherPremium() {
    Story story = inIowaCare("2010-03-03");
    String increase =
        story
            .post("premiums", "{'person': 'ana', 'amount': 60, 'reason': 'A raise'}")
            .getString("increase.id");

    story.post("closures", DEATH.formatted("2010-03-03"));

    assertThat(kinds(story.mailClosure())).containsExactly("DEATH_REPORTED");
    assertThat(story.last("MatterDropped").prettify()).contains(increase);
  }

  @Test
  void theEndOfAStatesProgramNeedsNothingOnceNobodyIsInIt() {
    Story story = inIowaCare("2013-03-04");
    assertThat(kinds(story)).containsExactly("REVIEW_BY_HAND");

    story.mail(story.close("MOVED_OUT_OF_STATE"));

    assertThat(story.tasks()).isEmpty();
  }

  @Test
  void mergingThreeRecordsOfOnePersonEndsEveryDuplicateTask() {
    String ana = member(ana(900));
    List<Story> stories =
        Stream.generate(() -> applied("PA", "2026-01-05", "", ana)).limit(3).toList();

    merge(stories.get(0), stories.get(1));
    assertThat(kinds(stories.get(2))).contains("LIKELY_DUPLICATE");
    merge(stories.get(0), stories.get(2));

    assertThat(stories)
        .allSatisfy(story -> assertThat(kinds(story)).doesNotContain("LIKELY_DUPLICATE"));
  }

  @Test
  void aMergeEndsTheQuestionOfASharedNumberAndTheOlderCasesRenewal() {
    int ssn = SSNS.incrementAndGet();
    Story older =
        approved("PA", "2025-06-02", member(ana(900, "'ssn': '%d',".formatted(ssn))))
            .on("2026-03-18");
    older.post("renewal-packets", "{}");
    Story newer = approved("PA", "2026-03-18", member(ana(900, ONCE_HAD_SSI)));
    assertThat(sdx(newer, "'event': 'SSN_CORRECTED', 'ssn': '%d'".formatted(ssn)))
        .isEqualTo("SSN_MISMATCH");

    merge(older, newer);

    assertThat(newer.tasks()).isEmpty();
    assertThat(older.renewal("ana")).isEqualTo("OVERTAKEN");
  }

  @Test
  void correctingTheNumberEndsItsQuestion() {
    Story story =
        approved(
            "PA", "2026-01-05", member(ana(900, "'ssn': '%d',".formatted(SSNS.incrementAndGet()))));
    int right = SSNS.incrementAndGet();
    assertThat(sdx(story, "'event': 'ENDED', 'ssn': '%d'".formatted(right)))
        .isEqualTo("SSN_MISMATCH");

    ok(
        story
            .by("worker")
            .body(
                json(
                    "{'name': {'given': 'Pat', 'family': 'Orrin'}, 'birthDate': '1990-04-02', 'ssn': '%d'}"
                        .formatted(right)))
            .put("/v1/people/" + story.of("ana", "id")));

    assertThat(story.tasks()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", 'sves': 'DISAGREES'"})
  void aConfirmedMoveEndsItsQuestion(String first) {
    Story story = approved("PA", "2026-01-05", member(ana(900, ONCE_HAD_SSI)));
    sdx(story, "'event': 'MOVED_OUT_OF_STATE'" + first);
    assertThat(kinds(story)).containsExactly("SSI_QUESTION");

    sdx(story, "'event': 'MOVED_OUT_OF_STATE', 'sves': 'AGREES'");

    assertThat(story.mailClosure().tasks()).isEmpty();
  }

  @Test
  void keepingFoodAssistanceDuringAnAppealEndsThatTask() {
    Story story =
        applied("MO", "2026-06-15", "'foodOnly': true,", member(ana(1000, "'applying': false,")));
    String id = story.post("food-assistance", DETAILS.formatted("")).getString("id");
    story.post("appeals", "{'subject': 'Food assistance', 'filedOn': '2026-06-15'}");
    assertThat(kinds(story)).contains("REVIEW_BY_HAND");

    story.post("food-assistance/" + id + "/changes", DETAILS.formatted(", 'underAppeal': true"));

    assertThat(kinds(story)).containsExactly("HEARING_DUE");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void takingSomeoneOffEitherFoodHouseholdEndsThatTask(boolean offTheOther) {
    Story other =
        applied("MO", "2026-06-15", "'foodOnly': true,", member(ana(1000, "'applying': false,")));
    String certification = other.post("food-assistance", DETAILS.formatted("")).getString("id");
    Story story =
        applied(
            "MO",
            "2026-06-15",
            "'foodOnly': true,",
            member(
                "{'ref': 'bo', 'applying': false, 'birthDate': '1988-01-09', 'citizenship': 'CITIZEN'}"));
    story.post("food-assistance", DETAILS.formatted(""));
    story.post(
        "changes",
        "{'occurredOn': '2026-06-15', 'add': [%s]}"
            .formatted(
                member(
                    ana(1000, "'applying': false, 'id': '%s',".formatted(other.of("ana", "id"))))));
    assertThat(kinds(story)).contains("REVIEW_BY_HAND");

    if (offTheOther) {
      other.post("food-assistance/" + certification + "/ending", "{}");
      story.on("2026-06-16").dailyRun();
    } else {
      story.post("changes", "{'occurredOn': '2026-06-15', 'remove': ['ana']}");
    }

    assertThat(kinds(story)).doesNotContain("REVIEW_BY_HAND");
  }

  @Test
  void mailingTheFacilitysLetterEndsAShortStaysTask() {
    Story story =
        approved("MD", "2026-04-06", member(SpendDownTest.aged(900, "'medicare': true,")))
            .on("2026-11-02");
    String stay =
        story
            .post(
                "short-stays",
                STAY.formatted(Story.ADDRESS, "2026-07-15", "2026-07-30", false, false, true))
            .getString("id");
    assertThat(kinds(story)).containsExactly("NOTICE_UNMAILED");

    assertThat(story.mail(stay).tasks()).isEmpty();
  }

  @Test
  void theEndOfSsiEndsTheInvitationToApply() {
    String record =
        "{'event': 'BEGAN', 'effectiveOn': '2026-02-01', 'ssn': '%d', 'state': 'OR', 'name': {'given': 'Pat', 'family': '%s'}, 'birthDate': '1990-04-02', 'address': %s, 'ssiAmount': 994}";
    int ssn = SSNS.incrementAndGet();
    Story office = Story.existing("", "2026-03-18");
    Function<String, JsonPath> send =
        body -> ok(office.by("integrator").body(json(body)).post("/v1/ssi-changes"));
    String began = record.formatted(ssn, UUID.randomUUID(), Story.ADDRESS);
    Story story = Story.existing(send.apply(began).get("caseId"), office.today);

    String ended = "{'event': 'ENDED', 'ssn': '%d', 'effectiveOn': '2026-04-01'}".formatted(ssn);
    assertThat(Stream.of(ended, began).map(send))
        .extracting(result -> result.getString("action"))
        .containsExactly("NO_CHANGE", "NO_CHANGE");

    assertThat(story.tasks()).isEmpty();
    assertThat(story.get("").getString("people[0].facts.incomes[0].until")).isEqualTo("2026-03");
  }

  private static Story inIowaCare(String day) {
    Story story = applied("IA", day, "", member(ana(1500)));
    story.post("state-program-decisions", "{'people': [{'ref': 'ana', 'premium': 40}]}");
    return story;
  }

  private static void merge(Story survivor, Story duplicate) {
    ok(
        survivor
            .by("worker")
            .body(Map.of("duplicateId", duplicate.of("ana", "id")))
            .post("/v1/people/" + survivor.of("ana", "id") + "/merges"));
  }

  private static String sdx(Story story, String fields) {
    String body =
        "{'stateId': '%s', 'effectiveOn': '%s', %s}"
            .formatted(story.of("ana", "stateId"), story.today, fields);
    return ok(story.by("integrator").body(json(body)).post("/v1/ssi-changes")).getString("action");
  }

  private static List<String> kinds(Story story) {
    return story.tasks().stream().map(task -> task.substring(0, task.indexOf(' '))).toList();
  }
}
