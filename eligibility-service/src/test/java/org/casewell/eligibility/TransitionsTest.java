package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ADDRESS;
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
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class TransitionsTest {
  private static final String STAY =
      """
      {'person': 'ana', 'facility': {'name': 'Elm Home', 'address': %s}, 'providerId': 'P77', 'start': '%s', 'dischargedOn': '%s', 'signedBy': 'A worker', 'signedOn': '2026-11-02',
       'managedCare': %s, 'medicareCopay': %s, 'facilityForm': {'communityMedicaid': true, 'admittedOn': '%2$s', 'beginPayOn': '%2$s', 'dischargedOn': '%3$s', 'levelOfCareAuthorized': %s}}""";

  @ParameterizedTest
  @CsvSource({"1970-01-01, S98", "2006-01-01, F05", "2016-01-01, P06"})
  void marylandExtendsThroughJulyWhenItActsInApril(String born, String group) {
    Story story = onSsi("MD", born);

    JsonPath result =
        ssi(
            story.on("2026-04-14"),
            "'event': 'ENDED', 'effectiveOn': '2026-04-01', 'socialSecurity': 6000");

    assertThat(result.<String, Object>getMap(""))
        .extracting("action", "coverageGroup", "through")
        .containsExactly("EXTENDED", group, "2026-07-31");
    assertThat(story.of("ana", "coverageGroup")).isEqualTo(group);
    assertThat(story.get("closures").getList("items")).isEmpty();
    assertThat(ssi(story, "'event': 'ENDED', 'effectiveOn': '2026-04-01'").getString("action"))
        .isEqualTo("NO_CHANGE");
  }

  @Test
  void theRedeterminationClosesNoEarlierThanTheExtensionEnds() {
    Story story = onSsi("MD", "1970-01-01");
    ssi(
        story.on("2026-04-14"),
        "'event': 'ENDED', 'effectiveOn': '2026-04-01', 'socialSecurity': 3000, 'claimNumber': '987654326A'");

    story.on("2026-05-04").dailyRun().mailPacket().on("2026-05-20").post("renewal-forms", "{}");
    story.mailClosure();

    assertThat(story.coverage("ana")).last().isEqualTo("MEDICAID 2026-05-01 2026-07-31");
    assertThat(story.get("spend-downs").getString("items[0].start")).isEqualTo("2026-08-01");
  }

  /** Tennessee's system missed Social Security data and ended coverage (A.M.C. v. Smith). */
  @ParameterizedTest
  @CsvSource({
    "MD, 987-65-4325 C1, ADULT_CHILD_CONTINUES",
    "TX, 987654325c1, ADULT_CHILD_CONTINUES",
    "TX, 987654325A, REDETERMINATION_STARTED"
  })
  void anAdultChildIsKnownByTheClaimsSuffixAndHasNoLapse(
      String state, String claim, String action) {
    Story story = onSsi(state, "1986-01-01");

    JsonPath result =
        ssi(
            story.on("2026-04-02"),
            "'event': 'ENDED', 'effectiveOn': '2026-04-01', 'socialSecurity': 1400, 'claimNumber': '%s'"
                .formatted(claim));

    assertThat(result.getString("action")).isEqualTo(action);
    assertThat(story.coverage("ana")).last().asString().endsWith("null");
    assertThat(story.tasks().contains("REVIEW_BY_HAND 2026-04-02")).isEqualTo(state.equals("MD"));
    assertThat(story.get("").prettify() + story.get("notes").prettify())
        .doesNotContain("654325", "65-4325");
  }

  @Test
  void aWidowIsExtendedAndThenCoveredAsOne() {
    Story story = onSsi("MD", "1968-01-01");
    ssi(
        story.on("2026-04-14"),
        "'event': 'ENDED', 'effectiveOn': '2026-04-01', 'socialSecurity': 2500, 'claimNumber': '987654324W'");

    story.on("2026-05-04").dailyRun().post("renewal-forms", "{}");

    assertThat(story.categories("ana"))
        .containsExactly("SSI 2026-01-01", "AFTER_SSI 2026-05-01", "DISABLED_WIDOW 2026-08-01");
  }

  @Test
  void aFeedActsOnEachRowAndOnNoneWhileTheSourcesDisagree() {
    List<Story> stories = Stream.generate(() -> onSsi("MD", "1970-01-01")).limit(5).toList();
    String feed =
        "SDX closing list\r\nState ID;Event;Effective On;SVES;SSN\r\n%s;T01;4/2/26;;\r\n%s;T01;4/2/26;disagrees;\r\n%s;moved out of state;4/2/26;agrees;\r\n%s;moved out of state;4/2/26;;\r\n\r\n%s;SSN corrected;4/2/26;;87654319\r\nS1;T01;4/2/26;;\r\nS1;T01;2.4.26;;\r\n"
            .formatted(stories.stream().map(story -> story.of("ana", "stateId")).toArray());

    JsonPath result =
        ok(
            stories
                .get(0)
                .on("2026-04-15")
                .by("integrator")
                .contentType("text/csv")
                .body(feed.getBytes(StandardCharsets.UTF_16))
                .post("/v1/ssi-changes/imports"));

    assertThat(result.getList("rows.collect { it.result?.action ?: it.errors[0].field }"))
        .containsExactly(
            "DEATH_RECORDED",
            "FEEDS_DISAGREE",
            "CLOSURE_PROPOSED",
            "AWAITS_CONFIRMATION",
            "SSN_CORRECTED",
            "NOT_FOUND",
            "effectiveOn");
    assertThat(stories.get(0).coverage("ana")).containsExactly("MEDICAID 2026-01-01 2026-04-02");
    assertThat(stories.get(1).coverage("ana")).containsExactly("MEDICAID 2026-01-01 null");
    assertThat(
            stories.get(2).on("2026-04-15").mail(stories.get(2).lastClosure("id")).coverage("ana"))
        .containsExactly("MEDICAID 2026-01-01 2026-05-31");
    assertThat(stories.get(2).lastClosure("noticeCode")).isEqualTo("554");
    assertThat(
            ssi(
                    stories.get(4).on("2026-04-16"),
                    "'event': 'DIED', 'effectiveOn': '2026-04-02', 'ssn': '087654318'")
                .getString("action"))
        .isEqualTo("SSN_MISMATCH");
  }

  @ParameterizedTest
  @CsvSource({
    "WAGES, 2026-06-10, 2027-06-30",
    "ALIMONY, 2026-06-10, 2026-10-31",
    "PENSION, 2026-06-10,",
    "WAGES, 2026-03-10,"
  })
  void aParentOfThreeMonthsGetsTwelveMoreAfterEarningsOrFourAfterSupport(
      String type, String day, String through) {
    Story story = approved("MO", "2026-01-05", member(ana(100)), member(cleo("")));

    story.on(day).change(ana(5000).replace("WAGES", type));

    assertThat(story.of("ana", "extension?.through")).isEqualTo(through);
    assertThat(story.get("closures").getList("items")).hasSize(through == null ? 1 : 0);
  }

  @Test
  void transitionalCoverageEndsOnItsDayOrGoesBack() {
    Story ends = approved("MO", "2026-01-05", member(ana(100)), member(cleo("")));
    Story returns = approved("MO", "2026-01-05", member(ana(100)), member(cleo("")));
    List.of(ends, returns).forEach(story -> story.on("2026-06-10").change(ana(5000)));

    ends.on("2027-04-01").dailyRun().post("renewal-forms", "{}");
    ends.mailClosure();
    returns.on("2026-09-10").change(ana(100));

    assertThat(ends.coverage("ana"))
        .containsExactly("MEDICAID 2026-01-01 2026-06-30", "MEDICAID 2026-07-01 2027-06-30");
    assertThat(ends.coverage("cleo")).last().isEqualTo("CHIP 2027-07-01 null");
    assertThat(returns.categories("ana"))
        .containsExactly(
            "PARENT_CARETAKER 2026-01-01",
            "TRANSITIONAL 2026-07-01",
            "PARENT_CARETAKER 2026-10-01");
    assertThat(returns.of("ana", "extension")).isNull();
  }

  @Test
  void earningsThatWereReportedAheadBringTransitionalCoverageWheneverTheyAreDecided() {
    Story story = approved("TX", "2026-01-05", member(ana(100)), member(cleo("")));
    story.on("2026-06-10").change(ana(4000).replace("'MONTHLY'", "'MONTHLY', 'from': '2026-07'"));

    assertThat(story.on("2026-07-02").dailyRun().of("ana", "extension?.through"))
        .isEqualTo("2027-07-31");
  }

  /** Tennessee's system missed Social Security data and ended coverage (A.M.C. v. Smith). */
  @Test
  void withNoClaimNumberAFormerSsiRecipientIsAskedAndNotClosed() {
    Story story = onSsi("TN", "1986-01-01").on("2026-04-02");
    ssi(story, "'event': 'ENDED', 'effectiveOn': '2026-04-01', 'socialSecurity': 1400");

    assertThat(story.decide().getList("people[0].needs")).containsExactly("ssiHistory");
    assertThat(story.get("closures").getList("items")).isEmpty();
  }

  @Test
  void marylandAlsoExtendsWhenAWorkerRecordsTheEndOfSsi() {
    Story story = onSsi("MD", "1970-01-01");

    story
        .on("2026-04-10")
        .change(
            "{'ref': 'ana', 'birthDate': '1970-01-01', 'citizenship': 'CITIZEN', 'disabled': true, 'resources': [], 'incomes': [{'type': 'PENSION', 'amount': 2500, 'frequency': 'MONTHLY'}]}");

    assertThat(story.of("ana", "extension?.through")).isEqualTo("2026-07-31");
  }

  @Test
  void aHoldLastsUntilTheSourcesAgreeAndAnUnknownNumberFindsNobody() {
    Story story = onSsi("MD", "1970-01-01").on("2026-04-10");
    approved(
        "MD", "2026-01-05", "{'name': {'given': '-', 'family': '.'}, " + ana(900).substring(1));
    String died = "'event': 'DIED', 'effectiveOn': '2026-04-01'";

    assertThat(
            Stream.of(", 'sves': 'DISAGREES'", "", ", 'sves': 'AGREES'")
                .map(more -> ssi(story, died + more).getString("action")))
        .containsExactly("FEEDS_DISAGREE", "FEEDS_DISAGREE", "DEATH_RECORDED");
    assertThat(
            ok(story
                    .by("worker")
                    .body(json("{'ssn': '611223399', %s}".formatted(died)))
                    .post("/v1/ssi-changes"))
                .getString("action"))
        .isEqualTo("NOT_FOUND");
  }

  @Test
  void aFileWithOneDayFirstDateIsRefusedWhole() {
    assertThat(
            refusal(
                as("worker")
                    .contentType("text/csv")
                    .body("stateId,event,effectiveOn\nS1,T01,04/03/2026\nS2,T01,25/03/2026\n")
                    .post("/v1/ssi-changes/imports")))
        .isEqualTo("400 line 3");
  }

  @Test
  void missourisCountIsDerivedAndAWrongOneIsRefused() {
    String cash = "'cashAssistance': 'TEMPORARY_ASSISTANCE',";
    Story story = approved("MO", "2026-01-05", member(ana(100, cash)), member(cleo(cash)));

    assertThat(story.get("person-count?expected=1").getString("count")).isEqualTo("01");
    assertThat(
            refusal(story.by("worker").get("/v1/cases/" + story.id + "/person-count?expected=2")))
        .isEqualTo("422 COUNT_MISMATCH");
    assertThat(
            approved("MO", "2026-01-05", member(ana(100)), member(cleo("")))
                .get("person-count")
                .getString("count"))
        .isEqualTo("00");
  }

  @ParameterizedTest
  @CsvSource({
    "900, 2026-07-15, 2026-07-30, false, false, true, 2026-07-15 2026-07-30",
    "900, 2026-07-01, 2026-07-31, false, false, true, 422 NOT_A_SHORT_STAY",
    "900, 2026-07-15, 2026-07-30, true, false, true, 422 MANAGED_CARE",
    "900, 2026-07-15, 2026-07-30, false, false, false, 400 facilityForm.levelOfCareAuthorized",
    "1300, 2026-07-15, 2026-07-30, false, false, true, 422 NOT_COVERED",
    "1300, 2026-07-01, 2026-10-30, false, true, false, 2026-07-21 2026-10-08"
  })
  void aShortStayIsOpenedOnlyWhenItsFormsAndCoverageAllow(
      int pension,
      String start,
      String end,
      boolean managed,
      boolean copay,
      boolean authorized,
      String expected) {
    Story story =
        approved("MD", "2026-04-06", member(SpendDownTest.aged(pension, "'medicare': true,")))
            .on("2026-11-02");

    Response answer =
        story.attempt(
            "short-stays", STAY.formatted(ADDRESS, start, end, managed, copay, authorized));

    assertThat(
            answer.statusCode() == 201
                ? answer.path("start") + " " + answer.path("end")
                : refusal(answer))
        .isEqualTo(expected);
    assertThat(story.tasks())
        .isEqualTo(answer.statusCode() == 201 ? List.of("NOTICE_UNMAILED 2026-11-16") : List.of());
  }

  @Test
  void aReviewInMayExtendsThroughAugust() {
    assertThat(
            ssi(
                    onSsi("MD", "1970-01-01").on("2026-05-14"),
                    "'event': 'ENDED', 'effectiveOn': '2026-05-01', 'socialSecurity': 6000")
                .getString("through"))
        .isEqualTo("2026-08-31");
  }

  @ParameterizedTest
  @CsvSource({"2026-11-30, 200", "2026-12-01, 422"})
  void aFormIsTakenThroughTheFourthMonthAfterTheExtension(String day, int status) {
    Story story = onSsi("MD", "1970-01-01");
    ssi(
        story.on("2026-04-14"),
        "'event': 'ENDED', 'effectiveOn': '2026-04-01', 'socialSecurity': 3000, 'claimNumber': '987654326A'");
    story.on("2026-05-04").dailyRun().mailPacket().on("2026-06-04").dailyRun().mailClosure();

    assertThat(story.on(day).attempt("renewal-forms", "{}").statusCode()).isEqualTo(status);
  }

  @Test
  void generalReliefCountsPersonsAndAChildrensCaseItsChildren() {
    Story relief =
        approved("MO", "2026-01-05", member(ana(100, "'cashAssistance': 'GENERAL_RELIEF',")));
    Story children =
        approved(
            "MO",
            "2026-01-05",
            member(ana(100, "'applying': false,")),
            member(cleo("")),
            member(cleo("").replace("cleo", "dev")));

    assertThat(List.of(relief, children))
        .extracting(
            story ->
                story.get("person-count").getString("basis")
                    + " "
                    + story.get("person-count").getString("count"))
        .containsExactly("PERSONS_ON_GENERAL_RELIEF 01", "CHILDREN_COVERED 02");
  }

  /** The stay of July 2000 in Maryland's Medical Assistance Manual, section 1200.5. */
  @Test
  void aShortStayIsOpenedOnCoverageThatWasGrantedByHand() {
    Story story = applied("MD", "2000-06-05", "", member(ana(0).replace("1990", "1930")));
    String decision =
        story
            .post(
                "manual-decisions",
                "{'reason': 'No tables', 'people': [{'ref': 'ana', 'program': 'MEDICAID', 'category': 'AGED_BLIND_DISABLED', 'start': '2000-06-01', 'explanation': 'Within the limit.', 'citation': '42 CFR 435.210'}]}")
            .get("id");
    ok(
        story
            .by("supervisor")
            .body("{}")
            .post("/v1/cases/" + story.id + "/manual-decisions/" + decision + "/approval"));

    story
        .on("2000-08-07")
        .post(
            "short-stays",
            STAY.formatted(ADDRESS, "2000-07-15", "2000-07-30", false, false, true)
                .replace("2026-11-02", "2000-08-07"));

    assertThat(story.last("ShortStayOpened").<String, Object>getMap(""))
        .extracting("start", "end")
        .containsExactly("2000-07-15", "2000-07-30");
  }

  /** On July 15, $300 of the spend-down is left: the clinic's $100, and $200 of the home's bill. */
  @ParameterizedTest
  @CsvSource({
    "2026-07-15, 300, 200.0",
    "2026-07-20, 300, null",
    "2026-07-15, 500, 400 excessAmount"
  })
  void aStaysExcessIsWhatWasLeftAndTheFacilityCollectsOnlyItsOwnShare(
      String start, int excess, String expected) {
    Story story =
        applied("MD", "2026-07-01", "", member(SpendDownTest.aged(1500, ""))).on("2026-11-02");
    story.post(
        "spend-downs",
        "{'people': ['ana'], 'start': '2026-07-01', 'end': '2026-12-31', 'amount': 500}");
    SpendDownTest.bill(story, "ana", "Pharmacy", "2026-07-02", 200);
    SpendDownTest.bill(story, "ana", "Clinic", "2026-07-15", 100);
    SpendDownTest.bill(story, "ana", "Elm Home", "2026-07-15", 900);

    Response answer = story.attempt("short-stays", stayWithExcess(start, excess));

    assertThat(
            answer.statusCode() == 201
                ? String.valueOf(story.last("ShortStayOpened").getString("owes"))
                : refusal(answer))
        .isEqualTo(expected);
  }

  @Test
  void someoneWithNoSpendDownHasNoExcess() {
    Story story =
        approved("MD", "2026-04-06", member(SpendDownTest.aged(900, ""))).on("2026-11-02");

    assertThat(refusal(story.attempt("short-stays", stayWithExcess("2026-07-15", 300))))
        .isEqualTo("400 excessAmount");
  }

  private static String stayWithExcess(String start, int excess) {
    return "{'excessAmount': "
        + excess
        + ", "
        + STAY.formatted(ADDRESS, start, "2026-07-30", false, false, true).substring(1);
  }

  static Story onSsi(String state, String born) {
    return approved(
        state,
        "2026-01-05",
        member(
            "{'ref': 'ana', 'birthDate': '%s', 'citizenship': 'CITIZEN', 'disabled': true, 'resources': [], 'incomes': [{'type': 'SSI', 'amount': 994, 'frequency': 'MONTHLY'}]}"
                .formatted(born)));
  }

  static JsonPath ssi(Story story, String change) {
    return ok(
        story
            .by("worker")
            .body(json("{'stateId': '%s', %s}".formatted(story.of("ana", "stateId"), change)))
            .post("/v1/ssi-changes"));
  }
}
