package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ADDRESS;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.applied;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.json;
import static org.casewell.eligibility.Story.member;
import static org.casewell.eligibility.Story.ok;
import static org.casewell.eligibility.Story.refusal;
import static org.casewell.eligibility.Story.sql;
import static org.casewell.testing.Client.as;
import static org.casewell.testing.Client.asHospital;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasSize;

import io.quarkus.arc.Arc;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.casewell.platform.config.DataKey;
import org.casewell.testing.Client;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class PresumptiveTest {
  private static final String HOSPITAL =
      "{'name': 'Birch Harbor', 'state': 'AK', 'region': '%s', 'caseload': '01', 'qualifiedFrom': '2014-01-01', 'fileLocation': '083'}";
  private static final AtomicInteger SSNS = new AtomicInteger(900_100_000);

  private final String hospital = UUID.randomUUID().toString();
  private final String family = UUID.randomUUID().toString();
  private final String ssn = String.valueOf(SSNS.incrementAndGet());

  @BeforeEach
  void registerHospital() {
    SentEvents.keep();
    register(hospital, "Mat-Su").then().statusCode(201);
  }

  /** The example of September 2014 in Alaska's manual for hospital presumptive eligibility. */
  @Test
  void aHouseholdIsCoveredThroughNextMonthWithACouponForEachMonthAndProgram() {
    JsonPath request =
        ok(
            send(
                hospital,
                "2014-09-04",
                "2014-09-05",
                adult(ssn),
                "{'ref': 'child', 'name': {'given': 'Child', 'family': '%s'}, 'birthDate': '2000-04-01', 'category': 'CHILD'}"
                    .formatted(family)));
    Story story = Story.existing(request.get("caseId"), "2014-10-31");

    assertThat(request.<String, Object>getMap(""))
        .extracting("office", "unit", "caseload", "fileLocation", "late")
        .containsExactly("015", "2", "01", "083", false);
    assertThat(story.dailyRun().coverage("ana"))
        .containsExactly("PRESUMPTIVE 2014-09-04 2014-10-31");
    assertThat(story.sent("CouponsIssued"))
        .singleElement()
        .satisfies(
            issued -> {
              assertThat(issued.getList("coupons.collect { it.month + ' ' + it.programName }"))
                  .containsExactly(
                      "2014-09 Medicaid",
                      "2014-09 Denali KidCare",
                      "2014-10 Medicaid",
                      "2014-10 Denali KidCare");
              assertThat(issued.<String>getList("coupons.documentNumber"))
                  .doesNotHaveDuplicates()
                  .allMatch(number -> number.matches("Z\\d{7}"));
              assertThat(issued.getString("coupons[0].people[0].codes"))
                  .isEqualTo("20 AF K HPEXXXXXX");
              assertThat(issued.getString("coupons[1].people[0].codes"))
                  .isEqualTo("50 SU K HPEXXXXXX");
            });
    assertThat(story.sent("ClosureProposed")).isEmpty();
    assertThat(story.on("2014-11-01").get("").getString("status")).isEqualTo("CLOSED");
    assertThat(
            List.of(
                story.attempt("decisions", "{}"), story.attempt("transfers", "{'county': 'Nome'}")))
        .extracting(Story::refusal)
        .containsOnly("409 PRESUMPTIVE_CASE");
  }

  @Test
  void aWaitingApplicationExtendsItOnTheLastDayAndALateRunCatchesUp() {
    Story presumed = presumed("2014-09-04");
    application(presumed, "2014-10-05", 900);

    assertThat(presumed.on("2014-10-30").dailyRun().coverage("ana"))
        .containsExactly("PRESUMPTIVE 2014-09-04 2014-10-31");
    assertThat(presumed.on("2014-10-31").dailyRun().dailyRun().coverage("ana"))
        .containsExactly("PRESUMPTIVE 2014-09-04 2014-11-30");
    assertThat(presumed.on("2015-01-10").dailyRun().coverage("ana"))
        .containsExactly("PRESUMPTIVE 2014-09-04 2015-01-31");
    assertThat(presumed.sent("CouponsIssued")).hasSize(3);
    assertThat(presumed.get("notes").getString("items[-1].text"))
        .contains("extended", "2015-01-31");
  }

  @ParameterizedTest
  @CsvSource({"2014-10-31, 2014-11-30", "2014-11-01, 2014-10-31"})
  void anApplicationCountsIfFiledByTheLastDayEvenAfterThatDaysRun(
      String appliedOn, String lastDay) {
    Story presumed = presumed("2014-09-04").on("2014-10-31").dailyRun();

    application(presumed, appliedOn, 900).on("2014-11-02").dailyRun();

    assertThat(presumed.coverage("ana")).containsExactly("PRESUMPTIVE 2014-09-04 " + lastDay);
  }

  /** The denial of October 6 in Alaska's manual for hospital presumptive eligibility. */
  @Test
  void aDenialEndsThePeriodOnTheDayOfTheDecision() {
    String feed = "/v1/coverage-feed?state=AK&cursor=" + CoverageFeedTest.cursor();
    Story presumed = presumed("2014-09-04");
    Story application = application(presumed, "2014-10-05", 9000).on("2014-10-06");

    String decision =
        application
            .post(
                "manual-decisions",
                "{'reason': 'No tables', 'people': [{'ref': 'ana', 'explanation': 'Over the limit.', 'citation': '42 CFR 435.110'}]}")
            .get("id");
    ok(
        application
            .by("supervisor")
            .body("{}")
            .post("/v1/cases/" + application.id + "/manual-decisions/" + decision + "/approval"));

    assertThat(presumed.on("2014-11-05").dailyRun().coverage("ana"))
        .containsExactly("PRESUMPTIVE 2014-09-04 2014-10-06");
    assertThat(presumed.last("CouponsIssued").getString("coupons[-1].people[0].end"))
        .isEqualTo("2014-10-06");
    assertThat(
            ok(as("integrator").get(feed))
                .getList("items.collect { it.action + ' ' + it.days.end + ' ' + it.claimCodes }"))
        .containsExactly(
            "ADD 2014-10-31 20 AF K HPEXXXXXX", "TERMINATE 2014-10-06 20 AF K HPEXXXXXX");
    assertThat(X12Test.checked(as("integrator").accept("application/edi-x12").get(feed)))
        .contains("~REF*17*20 AF K HPEXXXXXX~");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2026-10-05 | 2026-10-06 | 900 | [PRESUMPTIVE 2026-09-04 2026-09-30, MEDICAID 2026-10-01 null] | 1",
        "2026-09-20 | 2026-10-06 | 900 | [MEDICAID 2026-09-01 null] | 1",
        "2026-10-05 | 2026-10-06 | 9000 | [PRESUMPTIVE 2026-09-04 2026-10-06] | 0",
        "2026-10-05 | 2026-11-10 | 9000 | [PRESUMPTIVE 2026-09-04 2026-11-10] | 0"
      })
  void aDecisionReplacesOrEndsItAndTheReportCountsThat(
      String appliedOn, String decidedOn, int wages, String coverage, int approved) {
    Story presumed = presumed("2026-09-04");

    application(presumed, appliedOn, wages).on(decidedOn).decide();

    assertThat(presumed.coverage("ana")).hasToString(coverage);
    assertThat(presumed.sent("CouponsIssued")).hasSize(2);
    assertThat(
            ok(asHospital(hospital).get("/v1/hospitals/" + hospital + "/report"))
                .<String, Object>getMap(""))
        .extracting("enrolled", "applied", "approved")
        .containsExactly(1, 1, approved);
  }

  @Test
  void emergencyCoverageFollowsADenialWithNoGap() {
    Story presumed = presumed("2026-09-04");

    applied(
            "AK",
            "2026-10-05",
            "",
            member(
                "{'ref': 'ana', 'id': '%s', 'birthDate': '1990-04-02', 'citizenship': 'NONCITIZEN', 'immigration': {'status': 'UNDOCUMENTED'}}"
                    .formatted(presumed.of("ana", "id"))))
        .decide();

    assertThat(presumed.coverage("ana"))
        .containsExactly("PRESUMPTIVE 2026-09-04 2026-10-05", "EMERGENCY_MEDICAID 2026-10-06 null");
  }

  @Test
  void someoneWhoIsCoveredIsNotEnrolledAgain() {
    Story covered = approved("AK", "2026-04-06", known("'ssn': '%s',".formatted(ssn), 900));

    JsonPath request = ok(send(hospital, "2026-09-04", "2026-09-04", adult(ssn)));

    assertThat(request.<String, Object>getMap("people[0]"))
        .extracting("id", "enrollment", "start")
        .containsExactly(covered.of("ana", "id"), "ALREADY_COVERED", null);
    assertThat(covered.coverage("ana")).containsExactly("MEDICAID 2026-04-01 null");
  }

  @Test
  void aPossibleMatchIsEnrolledAndQueued() {
    approved("AK", "2026-04-06", known("", 900));

    JsonPath request = ok(send(hospital, "2026-09-04", "2026-09-04", adult(null)));

    assertThat(request.<String, Object>getMap("people[0]"))
        .extracting("enrollment", "possibleMatch")
        .containsExactly("ENROLLED", true);
    assertThat(Story.existing(request.get("caseId"), "2026-09-04").tasks())
        .containsExactly("LIKELY_DUPLICATE 2026-09-04");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void twoHospitalsAtOnceMakeOnePeriod(boolean withSsn) {
    register(hospital + "-b", "CENTRAL");

    List<JsonPath> answers =
        Client.atOnce(
            6,
            client ->
                ok(
                    send(
                        client % 2 == 0 ? hospital : hospital + "-b",
                        "2026-09-04",
                        "2026-09-04",
                        adult(withSsn ? ssn : null))));

    assertThat(answers)
        .extracting(answer -> answer.getString("people[0].enrollment"))
        .containsOnly("ENROLLED", "ALREADY_PRESUMED")
        .containsOnlyOnce("ENROLLED");
    assertThat(answers)
        .extracting(answer -> answer.getString("people[0].id"))
        .containsOnly(answers.get(0).getString("people[0].id"));
  }

  @Test
  void aMedicareNumberIsKeptAndCareManagementHoldsTheCouponButNotTheCoverage() {
    Story known =
        applied(
            "AK",
            "2026-04-06",
            "",
            known("'ssn': '%s', 'medicareNumber': '1EG4TE5MK73',".formatted(ssn), 900));
    String person = known.of("ana", "id");
    ok(
        as("worker")
            .body(Map.of("state", "AK", "start", "2025-09-05"))
            .put("/v1/people/" + person + "/care-management"));

    JsonPath request =
        ok(
            send(
                hospital,
                "2026-09-04",
                "2026-09-04",
                adult(ssn).replace("'ref'", "'medicareNumber': 'HPEXXXXXX', 'ref'")));

    Story presumed = Story.existing(request.get("caseId"), "2026-09-04");
    assertThat(presumed.coverage("ana")).hasSize(1);
    assertThat(presumed.sent("CouponsIssued")).isEmpty();
    assertThat(presumed.tasks()).containsExactly("COUPON_HELD 2026-09-04");
    ok(
        presumed
            .by("worker")
            .body("{}")
            .post("/v1/hpe-requests/" + request.get("id") + "/coupon-release"));
    assertThat(presumed.tasks()).isEmpty();
    assertThat(presumed.last("CouponsIssued").getString("coupons[0].people[0].codes"))
        .isEqualTo("20 AF K");
    byte[] sealed =
        sql()
            .first(
                "select medicare_sealed from person where id = ?::uuid",
                row -> row.bytes("medicare_sealed"),
                person)
            .orElseThrow();
    assertThat(Arc.container().instance(DataKey.class).get().open(sealed)).contains("1EG4TE5MK73");
  }

  @Test
  void aPregnancyHasOnePeriod() {
    String pregnant = adult(ssn).replace("PARENT_CARETAKER", "PREGNANT");
    ok(send(hospital, "2026-02-04", "2026-02-04", pregnant));

    assertThat(
            ok(send(hospital, "2026-09-04", "2026-09-04", pregnant))
                .getString("people[0].enrollment"))
        .isEqualTo("LIMIT_REACHED");
    assertThat(
            ok(send(
                    hospital,
                    "2026-09-04",
                    "2026-09-04",
                    pregnant.replace("'ref'", "'newPregnancy': true, 'ref'")))
                .getString("people[0].enrollment"))
        .isEqualTo("ENROLLED");
  }

  /** Five working days from Friday, September 4 skip Labor Day. */
  @ParameterizedTest
  @CsvSource({"2026-09-14, false", "2026-09-15, true"})
  void aLateReportIsAcceptedAndFlagged(String today, boolean late) {
    assertThat(ok(send(hospital, "2026-09-04", today, adult(ssn))).getBoolean("late"))
        .isEqualTo(late);
  }

  @Test
  void aFutureDayAnUnqualifiedHospitalAndAnotherHospitalsEyesAreRefused() {
    String path = send(hospital, "2026-09-04", "2026-09-04", adult(ssn)).header("Location");

    assertThat(refusal(send(hospital, "2026-09-05", "2026-09-04", adult(ssn))))
        .isEqualTo("400 approvedOn");
    assertThat(refusal(send(hospital, "2013-12-31", "2014-01-02", adult(ssn))))
        .isEqualTo("422 HOSPITAL_NOT_QUALIFIED");
    assertThat(refusal(send("nobody", "2026-09-04", "2026-09-04", adult(ssn))))
        .isEqualTo("422 HOSPITAL_NOT_QUALIFIED");
    assertThat(refusal(register(hospital, "SOUTHWEST"))).isEqualTo("400 region");
    assertThat(
            List.of(
                asHospital(hospital).get(path),
                as("worker").get(path),
                asHospital("other").get(path),
                as("hospital").get(path),
                asHospital("other").get("/v1/hospitals/" + hospital + "/report")))
        .extracting(Response::statusCode)
        .containsExactly(200, 200, 404, 404, 404);
    asHospital("other")
        .get("/v1/hpe-requests?hospitalId=" + hospital)
        .then()
        .body("items", hasSize(0));
  }

  @Test
  void thePagesFormNeedsItsOwnTokenAndMakesOneRequest() {
    String page =
        asHospital(hospital)
            .get("/pages/hospital/new")
            .then()
            .header("Content-Security-Policy", containsString("default-src 'none'"))
            .extract()
            .asString();
    var form =
        new HashMap<>(
            Map.of(
                "action",
                "submit",
                "approvedOn",
                "2026-09-04",
                "address.line1",
                "7 Spruce Way",
                "address.city",
                "Nome",
                "address.state",
                "ak",
                "address.zip",
                "99762",
                "people[0].name.given",
                "<b>Nora",
                "people[0].name.family",
                family,
                "people[0].birthDate",
                "1985-02-14",
                "people[0].category",
                "ADULT"));
    Supplier<Response> post =
        () ->
            asHospital(hospital)
                .contentType("application/x-www-form-urlencoded")
                .formParams(form)
                .redirects()
                .follow(false)
                .post("/pages/hospital/new");
    post.get().then().statusCode(403).contentType(containsString("text/html"));
    Pattern.compile("name=\"(form|token)\" value=\"([^\"]+)")
        .matcher(page)
        .results()
        .forEach(hidden -> form.put(hidden.group(1), hidden.group(2)));

    assertThat(List.of(post.get().statusCode(), post.get().statusCode())).containsOnly(303);

    asHospital(hospital).get("/v1/hpe-requests").then().body("items", hasSize(1));
    assertThat(asHospital(hospital).get("/pages/hospital").asString()).contains("&lt;b&gt;Nora");
    RestAssured.get("/pages/hospital").then().statusCode(401);
    as("worker").get("/pages/hospital").then().statusCode(403);
  }

  @Test
  void anApplicationWithThePatientsNumberIsTheirs() {
    Story presumed = presumed("2026-09-04");

    applied("AK", "2026-10-05", "", known("'ssn': '%s',".formatted(ssn), 900))
        .on("2026-10-31")
        .dailyRun();

    assertThat(presumed.coverage("ana")).containsExactly("PRESUMPTIVE 2026-09-04 2026-11-30");
  }

  @Test
  void aMergeLinksAWaitingApplication() {
    Story presumed = presumed("2026-09-04");
    Story application = applied("AK", "2026-10-05", "", known("", 900)).on("2026-11-02");

    ok(
        application
            .by("worker")
            .body(Map.of("duplicateId", application.of("ana", "id")))
            .post("/v1/people/" + presumed.of("ana", "id") + "/merges"));

    assertThat(application.dailyRun().coverage("ana"))
        .containsExactly("PRESUMPTIVE 2026-09-04 2026-11-30");
  }

  @Test
  void aLateReportEndsWithADenialThatCameFirst() {
    applied("AK", "2026-09-05", "", known("'ssn': '%s',".formatted(ssn), 9000))
        .on("2026-09-08")
        .decide();

    assertThat(
            ok(send(hospital, "2026-09-04", "2026-09-09", adult(ssn))).getString("people[0].end"))
        .isEqualTo("2026-09-08");
  }

  @Test
  void aMissedRunDoesNotShortenAPeriodWhoseApplicationIsWithdrawn() {
    Story presumed = presumed("2026-09-04");

    application(presumed, "2026-10-05", 900).on("2026-11-10").post("withdrawals", "{}");

    assertThat(presumed.coverage("ana")).containsExactly("PRESUMPTIVE 2026-09-04 2026-11-30");
  }

  @Test
  void aDeathReissuesTheCoupons() {
    Story presumed = presumed("2026-09-04").on("2026-09-12");

    presumed.post("closures", "{'reason': 'DEATH', 'dateOfDeath': '2026-09-10'}");

    assertThat(presumed.last("CouponsIssued").getList("coupons.people.end.flatten()"))
        .containsExactly("2026-09-10");
  }

  @Test
  void aRequestIsFiledWithTheOfficeThatProcessesIt() {
    register(hospital, "CENTRAL");

    JsonPath request =
        ok(
            asHospital(hospital)
                .header("Business-Date", "2014-09-05")
                .body(
                    json(
                        "{'approvedOn': '2014-09-04', 'fileLocation': '041', 'address': %s, 'people': [%s]}"
                            .formatted(ADDRESS, adult(ssn))))
                .post("/v1/hpe-requests"));

    assertThat(request.<String, Object>getMap(""))
        .extracting("unit", "fileLocation")
        .containsExactly("1", "041");
  }

  private Story presumed(String day) {
    return Story.existing(ok(send(hospital, day, day, adult(ssn))).get("caseId"), day);
  }

  private static Story application(Story presumed, String day, int wages) {
    return applied(
        "AK", day, "", member(ana(wages, "'id': '%s',".formatted(presumed.of("ana", "id")))));
  }

  private String known(String more, int wages) {
    return ana(wages, "'name': {'given': 'Adult', 'family': '%s'}, %s".formatted(family, more));
  }

  private String adult(String number) {
    return "{'ref': 'ana', 'name': {'given': 'Adult', 'family': '%s'}, 'birthDate': '1990-04-02', 'ssn': %s, 'category': 'PARENT_CARETAKER'}"
        .formatted(family, number == null ? null : "'" + number + "'");
  }

  private static Response register(String id, String region) {
    return as("admin").body(json(HOSPITAL.formatted(region))).put("/v1/hospitals/" + id);
  }

  private static Response send(String hospital, String approvedOn, String today, String... people) {
    return asHospital(hospital)
        .header("Business-Date", today)
        .body(
            json(
                "{'approvedOn': '%s', 'address': %s, 'people': [%s]}"
                    .formatted(approvedOn, ADDRESS, String.join(",", people))))
        .post("/v1/hpe-requests");
  }
}
