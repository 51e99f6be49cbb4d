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
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * 42 CFR 435.909. Pennsylvania is a section 1634 state, Oregon an SSI-criteria state and Illinois a
 * 209(b) state.
 */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class NewSsiRecipientTest {
  private static final AtomicInteger SSNS = new AtomicInteger(533_110_000);
  private static final String TODAY = "2026-03-18";

  private final int ssn = SSNS.incrementAndGet();
  private final String family = UUID.randomUUID().toString();

  @BeforeEach
  void keepEvents() {
    SentEvents.keep();
  }

  @Test
  void aStrangerGetsACaseMedicaidAndOneLetter() {
    JsonPath result = send(began("PA", ""));
    Story story = caseOf(result);

    assertThat(result.getString("action")).isEqualTo("ENROLLED");
    assertThat(send(began("PA", "")).getString("action")).isEqualTo("NO_CHANGE");
    assertThat(story.dailyRun().categories("recipient")).containsExactly("SSI 2026-02-01");
    assertThat(story.tasks()).isEmpty();
    assertThat(story.sent("CaseDecided")).hasSize(1);
    assertThat(story.last("CaseDecided").getList("results.people[0].reasons.code"))
        .contains("SSI_AUTOMATIC");
    story.on("2027-03-01").dailyRun().decide();
    assertThat(story.sent("RenewalDue")).isEmpty();
    assertThat(story.coverage("recipient")).containsExactly("MEDICAID 2026-02-01 null");
  }

  @Test
  void aMemberOfTheAdultGroupMovesWithNoGapAndHerClosureIsCalledOff() {
    Story story = known("PA", ssn);
    story.on("2026-03-10").change(ana(4000));
    story.mailClosure();

    assertThat(send(began("PA", "")).getString("caseId")).isEqualTo(story.id);

    assertThat(story.categories("ana")).containsExactly("ADULT 2025-06-01", "SSI 2026-02-01");
    assertThat(story.coverage("ana"))
        .containsExactly("MEDICAID 2025-06-01 2026-01-31", "MEDICAID 2026-02-01 null");
    assertThat(story.lastClosure("status")).isEqualTo("REPLACED");
    assertThat(story.tasks()).isEmpty();
  }

  @Test
  void aChildOnChipMovesToMedicaidAndNobodyElseIsDecided() {
    String child =
        cleo("'name': {'given': 'Ana', 'family': '%s'}, 'ssn': '%d',".formatted(family, ssn));
    Story story = approved("PA", "2025-11-03", member(ana(3800)), child).on(TODAY);
    story.post("changes", "{'occurredOn': '%s', 'people': [%s]}".formatted(TODAY, ana(900)));

    send(began("PA", "").replace("1990-04-02", "2017-02-10"));

    assertThat(story.coverage("cleo"))
        .containsExactly("CHIP 2025-11-01 2026-01-31", "MEDICAID 2026-02-01 null");
    assertThat(story.coverage("ana")).isEmpty();
    story.decide();
    assertThat(story.categories("cleo")).endsWith("SSI 2026-02-01");
  }

  @Test
  void aRenewalAndARequestNeedNoAnswerAnyMore() {
    Story story = known("PA", ssn).on(TODAY);
    story.post("renewal-packets", "{}");
    story.post("information-requests", "{'items': [{'person': 'ana', 'kind': 'INCOME'}]}");

    send(began("PA", ""));

    assertThat(story.renewal("ana")).isEqualTo("RENEWED_EX_PARTE");
    assertThat(story.sent("InquiryEnded")).hasSize(2);
    assertThat(story.on("2026-07-01").dailyRun().tasks()).isEmpty();
    assertThat(story.sent("ClosureProposed")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"2026-03-02, 0", "2026-01-20, 1"})
  void anApplicationStillWaitsOnlyForDaysBeforeSsi(String appliedOn, int tasks) {
    Story story = applied("PA", appliedOn, "", person(ssn));

    send(began("PA", ""));

    assertThat(story.categories("ana")).containsExactly("SSI 2026-02-01");
    assertThat(story.tasks()).hasSize(tasks);
  }

  @Test
  void anOldRecordDoesNotUndoTheEndOfSsiOrAClosureThatWasAskedFor() {
    Story story = caseOf(send(began("PA", "")));
    send("{'event': 'ENDED', 'ssn': '%d', 'effectiveOn': '2026-04-01'}".formatted(ssn));
    story.close("OWN_REQUEST");

    assertThat(send(began("PA", "")).getString("action")).isEqualTo("NO_CHANGE");
    assertThat(story.coverage("recipient")).noneMatch(span -> span.endsWith("null"));
  }

  @Test
  void aMoveAfterTheMedicaidDateGoesToTheWorker() {
    Story story = known("PA", ssn).on("2026-03-16");
    String closure = story.close("MOVED_OUT_OF_STATE");
    assertThat(send(began("PA", "")).getString("action")).isEqualTo("LEFT_TO_WORKER");

    story.post("closures/" + closure + "/reinstatement", "{'reason': 'She never left'}");

    assertThat(send(began("PA", "")).getString("action")).isEqualTo("ENROLLED");
    assertThat(story.tasks()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aNamesakeWithNoNumberGoesToTheWorkerWhoSaysWhoItIs(boolean same) {
    Story story = known("PA", 0);
    assertThat(send(began("PA", "")).getString("action")).isEqualTo("IDENTITY_UNSURE");
    assertThat(story.categories("ana")).containsExactly("ADULT 2025-06-01");
    assertThat(story.tasks()).containsExactly("SSI_QUESTION " + TODAY);

    JsonPath result =
        send(
            began(
                "PA",
                same
                    ? "'stateId': '%s',".formatted(story.of("ana", "stateId"))
                    : "'newPerson': true,"));

    assertThat(result.getString("action")).isEqualTo("ENROLLED");
    assertThat(result.getString("caseId").equals(story.id)).isEqualTo(same);
    assertThat(story.tasks()).isEmpty();
    assertThat(send(began("PA", "")).getString("action")).isEqualTo("NO_CHANGE");
  }

  @Test
  void anotherPersonsNumberEnrolsNobody() {
    Story story = known("PA", ssn);

    JsonPath result = send(began("PA", "'newPerson': true,").replace("1990-04-02", "1961-09-30"));

    assertThat(result.getString("action")).isEqualTo("IDENTITY_UNSURE");
    assertThat(story.categories("ana")).containsExactly("ADULT 2025-06-01");
  }

  @ParameterizedTest
  @CsvSource({"OR, 435.120", "IL, 435.121"})
  void anyOtherStateInvitesAnApplication(String state, String law) {
    JsonPath result = send(began(state, ""));
    Story story = caseOf(result);

    assertThat(result.getString("action")).isEqualTo("APPLICATION_NEEDED");
    assertThat(result.getString("reason")).contains(law);
    assertThat(send(began(state, "")).getString("action")).isEqualTo("NO_CHANGE");
    assertThat(story.get("").getString("status")).isEqualTo("REFERRED");
    assertThat(story.coverage("recipient")).isEmpty();
    assertThat(story.tasks()).containsExactly("SEND_APPLICATION " + TODAY);
    story.post(
        "changes",
        "{'occurredOn': '%s', 'amend': [{'ref': 'recipient', 'applying': true, 'citizenship': 'CITIZEN'}]}"
            .formatted(TODAY));
    assertThat(story.tasks())
        .noneMatch(task -> task.startsWith("SEND_APPLICATION"))
        .anyMatch(task -> task.startsWith("DECIDE_APPLICATION"));
  }

  @Test
  void aMemberInAnSsiCriteriaStateMovesWithHerWorkersDecision() {
    Story story = known("OR", ssn).on(TODAY);

    assertThat(send(began("OR", "")).getString("action")).isEqualTo("DECISION_NEEDED");

    assertThat(story.decide().getString("people[0].category")).isEqualTo("SSI");
    assertThat(story.tasks()).isEmpty();
  }

  @Test
  void aRecipientWithMedicareIsAQmbFromNextMonth() {
    Story story = caseOf(send(began("PA", "'medicare': true, 'premiumFreePartA': true,")));

    assertThat(story.coverage("recipient"))
        .containsExactly("MEDICAID 2026-02-01 null", "QMB 2026-04-01 null");
  }

  @ParameterizedTest
  @ValueSource(strings = {"PA", "OR", "IL"})
  void medicareThatStartsLaterBringsQmbInEveryKindOfState(String state) {
    Story story =
        approved(
            state,
            "2026-01-05",
            member(
                "{'ref': 'ana', 'birthDate': '1958-04-02', 'citizenship': 'CITIZEN', 'resources': [], 'incomes': [{'type': 'SSI', 'amount': 994, 'frequency': 'MONTHLY'}]}"));
    String record =
        "{'event': 'MEDICARE_BEGAN', 'stateId': '%s', 'effectiveOn': '2026-03-01', 'premiumFreePartA': true}"
            .formatted(story.of("ana", "stateId"));

    assertThat(Stream.of(record, record).map(one -> send(one).getString("action")))
        .containsExactly("QMB_DEEMED", "NO_CHANGE");

    assertThat(story.coverage("ana"))
        .containsExactly("MEDICAID 2026-01-01 null", "QMB 2026-04-01 null");
    assertThat(story.sent("CaseDecided")).hasSize(2);
    assertThat(story.tasks()).isEmpty();
  }

  @Test
  void aRecordThatLacksFieldsNamesThemAll() {
    Response answer =
        attempt("{'event': 'BEGAN', 'ssn': '000000000', 'effectiveOn': '2026-02-01'}");

    assertThat(answer.jsonPath().getList("errors.field"))
        .containsExactlyInAnyOrder("ssn", "state", "name", "birthDate", "address", "ssiAmount");
    assertThat(refusal(attempt(began("PA", "").replace("2026-02-01", "2026-04-01"))))
        .isEqualTo("400 effectiveOn");
  }

  @Test
  void aFileEnrolsEachGoodRowOnce() {
    String row = "%s,2/1/2026,%d,pa,Ana,%s,%s,12 Elm Street,Erie,16501,%s,no\n";
    String file =
        "Event,Effective On,SSN,State,Given,Family,Birth Date,Line 1,City,ZIP,SSI Amount,Medicare\n"
            + row.formatted("C01", ssn, family, "4/2/90", "994")
            + row.formatted("C01", ssn, family, "4/2/1990", "1,029")
            + row.formatted("C01", ssn, family, "4/2/1990", "$994.00")
            + row.formatted("began", ssn, family, "1990-04-02", "994");

    JsonPath result =
        ok(
            as("integrator")
                .header("Business-Date", TODAY)
                .contentType("text/csv")
                .body(file)
                .post("/v1/ssi-changes/imports"));

    assertThat(result.getList("rows.collect { it.result?.action ?: it.errors[0].field }"))
        .containsExactly("birthDate", "", "ENROLLED", "NO_CHANGE");
  }

  private String person(int number) {
    return ana(
        900, "'name': {'given': 'Ana', 'family': '%s'}, 'ssn': '%09d',".formatted(family, number));
  }

  private Story known(String state, int number) {
    return approved(state, "2025-06-02", person(number));
  }

  private String began(String state, String more) {
    return "{'event': 'BEGAN', %s 'effectiveOn': '2026-02-01', 'ssn': '%d', 'state': '%s', 'name': {'given': 'Ana', 'family': '%s'}, 'birthDate': '1990-04-02', 'address': %s, 'ssiAmount': 994}"
        .formatted(more, ssn, state, family, ADDRESS);
  }

  private static Story caseOf(JsonPath result) {
    return Story.existing(result.getString("caseId"), TODAY);
  }

  private static JsonPath send(String change) {
    return ok(attempt(change));
  }

  private static Response attempt(String change) {
    return as("integrator")
        .header("Business-Date", TODAY)
        .body(json(change))
        .post("/v1/ssi-changes");
  }
}
