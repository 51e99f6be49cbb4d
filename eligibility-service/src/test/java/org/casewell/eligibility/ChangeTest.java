package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.applied;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.cleo;
import static org.casewell.eligibility.Story.member;
import static org.casewell.eligibility.Story.refusal;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.stream.IntStream;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Pennsylvania in 2026: adults to 138%, children of 6 to 18 to 138%, CHIP to 319%. Two people's
 * guideline is $1,803.33 a month.
 */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class ChangeTest {
  private static final String OPEN = "MEDICAID 2026-04-01 null";
  private static final String PREGNANT = "'pregnancy': {'babies': 1},";

  @Test
  void aRiseInIncomeClosesTheMotherAloneInOneLetter() {
    Story story = family(1500).on("2026-06-10");

    JsonPath decision = story.change(ana(9000));

    assertThat(decision.getList("people.group")).containsExactly(null, "CONTINUOUS_CHILD");
    assertThat(story.coverage("ana")).containsExactly(OPEN);
    assertThat(story.last("ClosureProposed").getList("results.people.result"))
        .containsExactly("ENDS", "CONTINUES");
    assertThat(story.last("ClosureProposed").getString("results.people[0].reasons.text"))
        .contains("$9,000.00");
    assertThat(story.last("CaseDecided").getString("closureId")).isEqualTo(story.lastClosure("id"));
    story.mail(story.lastClosure("id"));
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-04-01 2026-06-30");
    assertThat(story.coverage("cleo")).containsExactly(OPEN);
    assertThat(story.get("decisions/" + decision.get("id") + "/replay").getBoolean("matches"))
        .isTrue();
  }

  @Test
  void afterHerTwelveMonthsAChildMovesToChipThroughTheGateWithNoGap() {
    Story story = family(1500);
    story.on("2027-03-31").change(ana(4000));
    assertThat(story.get("closures").getList("items[0].people.ref")).containsExactly("ana");

    story.on("2027-04-01").post("decisions", "{'asOfToday': true}");
    assertThat(story.coverage("cleo")).containsExactly(OPEN);
    story.mail(story.lastClosure("id"));

    assertThat(story.coverage("cleo"))
        .containsExactly("MEDICAID 2026-04-01 2027-04-30", "CHIP 2027-05-01 null");
  }

  @Test
  void aChildEnrolledInErrorHasNoContinuousEligibility() {
    Story story = family(1500).on("2026-06-10");
    story.post("changes", "{'people': [%s]}".formatted(ana(20000)));

    story.post("decisions", "{'grantedInError': ['cleo']}");

    assertThat(story.get("closures").getList("items[0].people.ref")).containsExactly("ana", "cleo");
  }

  @Test
  void aFallInIncomeGivesBetterCoverageFromTheMonthItHappened() {
    Story story = family(4000).on("2026-08-03");

    story.post("changes", "{'occurredOn': '2026-06-20', 'people': [%s]}".formatted(ana(1000)));
    story.decide();

    assertThat(story.coverage("cleo"))
        .containsExactly("CHIP 2026-04-01 2026-05-31", "MEDICAID 2026-06-01 null");
    // She had no coverage, so her report is her application.
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-08-01 null");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void incomeThatFallsAgainStopsTheClosure(boolean mailed) {
    Story story = family(1500).on("2026-06-10");
    story.change(ana(9000));
    if (mailed) {
      story.mail(story.lastClosure("id"));
    }

    story.on("2026-06-15").change(ana(1400));

    assertThat(story.coverage("ana")).containsExactly(OPEN);
    assertThat(story.get("closures").getList("items.status")).containsExactly("REPLACED");
    assertThat(story.of("ana", "renewalDue")).isEqualTo("2027-03-31");
  }

  /** Colorado's system sent one family 48 letters in two months. */
  @Test
  void fiveRunsOnUnchangedFactsSendOneLetter() {
    Story story =
        applied(
            "PA",
            "2026-12-01",
            "",
            member(ana(3000)),
            member(cleo("")),
            member(
                "{'ref': 'bo', 'birthDate': '2020-01-01', 'citizenship': 'CITIZEN', 'parents': ['ana']}"));

    IntStream.range(0, 5).forEach(run -> story.decide());
    story.change(ana(3000));

    assertThat(story.sent("CaseDecided"))
        .singleElement()
        .satisfies(
            event ->
                assertThat(event.getList("results.people.personId"))
                    .hasSize(3)
                    .doesNotHaveDuplicates());
  }

  @Test
  void decidingAgainWhileAClosureWaitsSendsNothing() {
    Story story = family(1500).on("2026-06-10");
    story.change(ana(9000));

    story.decide();
    story.on("2026-06-11").change(ana(9100));

    assertThat(story.sent("ClosureProposed")).hasSize(1);
    assertThat(story.sent("CaseDecided")).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"MD, 2", "PA, 1"})
  void marylandWritesEvenWhenAChangeLeavesCoverageAsItIs(String state, int letters) {
    Story story = approved(state, "2026-04-06", member(ana(900)));

    story.on("2026-06-10").change(ana(950));

    assertThat(story.sent("CaseDecided")).hasSize(letters);
  }

  /**
   * From Friday, June 26, ten working days skip two weekends and Independence Day, kept on July 3.
   */
  @ParameterizedTest
  @CsvSource({"2026-07-13, false", "2026-07-14, true"})
  void aChangeIsDueInTenWorkingDaysAndDecidedInThirty(String reportedOn, boolean late) {
    Story story = approved("MD", "2026-04-06", member(ana(900))).on(reportedOn);

    JsonPath change =
        story.post("changes", "{'occurredOn': '2026-06-26', 'people': [%s]}".formatted(ana(950)));

    assertThat(change.getString("reportDueOn")).isEqualTo("2026-07-13");
    assertThat(change.getBoolean("reportedLate")).isEqualTo(late);
    assertThat(story.tasks()).contains("DECIDE_CHANGE 2026-07-26");
    assertThat(story.last("InformationRequested").getList("inquiry.items.kind"))
        .containsExactly("INCOME");
    story.decide();
    assertThat(story.tasks()).noneMatch(task -> task.startsWith("DECIDE"));
  }

  /** Florida's system closed mothers before their postpartum year was over. */
  @Test
  void aPostpartumYearHoldsAgainstIncomeAndAnUnreturnedForm() {
    Story story = approved("PA", "2025-09-02", member(ana(1500, PREGNANT)));
    story
        .on("2026-02-12")
        .post(
            "newborns",
            "{'ref': 'baby', 'name': {'given': 'Bo', 'family': 'Quill'}, 'birthDate': '2026-02-10', 'mother': 'ana'}");

    JsonPath decision = story.on("2026-04-01").change(ana(7000));
    story.mail(
        story
            .on("2026-05-01")
            .post("information-requests", "{'items': [{'person': 'ana', 'kind': 'INCOME'}]}")
            .get("id"));

    assertThat(decision.getList("people.protectedThrough"))
        .containsExactly("2027-02-28", "2027-02-10");
    assertThat(
            refusal(
                story
                    .on("2026-07-01")
                    .attempt("closures", "{'reason': 'INFORMATION_NOT_PROVIDED'}")))
        .isEqualTo("422 COVERAGE_PROTECTED");
    assertThat(story.coverage("baby")).containsExactly("MEDICAID 2026-02-10 null");
    assertThat(story.coverage("ana")).last().asString().endsWith("null");
    assertThat(story.get("closures").getList("items")).isEmpty();
  }

  @Test
  void aPregnancyKeepsCoverageWhateverTheIncomeAndItsEndStartsThePostpartumPeriod() {
    Story story = approved("PA", "2026-04-06", member(ana(1500, PREGNANT)));

    assertThat(
            story.on("2026-05-01").change(ana(9000, PREGNANT)).getString("people[0].reasons.code"))
        .contains("CONTINUOUS_PREGNANCY");
    assertThat(story.on("2026-06-15").change(ana(9000)).getString("people[0].protectedThrough"))
        .isEqualTo("2027-06-30");
    assertThat(story.categories("ana"))
        .containsExactly("PREGNANT 2026-04-01", "POSTPARTUM 2026-07-01");
  }

  @Test
  void anUnreturnedFormClosesOnlyThoseWhomItBearsOnAndWhoAreNotProtected() {
    Story story =
        approved(
            "PA",
            "2026-04-06",
            member(ana(1500)),
            member(cleo("")),
            member("{'ref': 'lodger', 'birthDate': '1980-01-01', 'citizenship': 'CITIZEN'}"));
    String request =
        story
            .on("2026-06-01")
            .post("information-requests", "{'items': [{'person': 'ana', 'kind': 'INCOME'}]}")
            .get("id");
    story.on("2026-06-04").mail(request);
    assertThat(
            refusal(
                story
                    .on("2026-07-04")
                    .attempt(
                        "closures", "{'reason': 'INFORMATION_NOT_PROVIDED', 'people': ['ana']}")))
        .isEqualTo("422 NO_DEADLINE_MISSED");

    story.on("2026-07-05").close("INFORMATION_NOT_PROVIDED");

    assertThat(story.get("closures").getList("items[0].people.ref")).containsExactly("ana");
  }

  @Test
  void someoneWhoJoinsAppliesOnTheDayOfTheReportAndSomeoneWhoLeavesStopsCounting() {
    Story story = family(1500).on("2026-06-10");
    story.post(
        "changes",
        "{'occurredOn': '2026-05-20', 'add': [%s]}"
            .formatted(
                member(
                    "{'ref': 'ben', 'birthDate': '1989-01-01', 'citizenship': 'CITIZEN', 'spouse': 'ana'}")));
    assertThat(story.decide().getList("people.householdSize")).containsExactly(3, 3, 3);
    assertThat(story.coverage("ben")).containsExactly("MEDICAID 2026-06-01 null");

    story.on("2026-09-01").post("changes", "{'occurredOn': '2026-09-01', 'remove': ['ben']}");

    assertThat(story.decide().getList("people.householdSize")).containsExactly(2, 2, 1);
    assertThat(story.coverage("ben")).containsExactly("MEDICAID 2026-06-01 null");
    assertThat(story.tasks()).containsExactly("NEEDS_OWN_CASE 2026-09-01");
  }

  @Test
  void eachMemberHasTheirOwnStandingAndAConsideredOneCanBecomeActive() {
    String gran =
        "{'ref': 'gran', 'birthDate': '1970-01-01', 'citizenship': 'CITIZEN', 'applying': %s}";
    Story story =
        applied(
            "PA",
            "2026-04-06",
            "",
            member(ana(900, "'applying': false,")),
            member(cleo("")),
            member(gran.formatted(false)),
            member(
                "{'ref': 'uncle', 'birthDate': '1980-01-01', 'citizenship': 'NONCITIZEN', 'immigration': {'status': 'UNDOCUMENTED'}}"),
            member("{'ref': 'lodger', 'birthDate': '1981-01-01', 'citizenship': 'CITIZEN'}"));
    story.post("changes", "{'exclude': ['lodger']}");
    story.decide();
    assertThat(story.get("").getList("people.standing"))
        .containsExactly(
            "RESPONSIBLE_RELATIVE", "COVERED", "CONSIDERED", "INELIGIBLE_NONCITIZEN", "EXCLUDED");

    story.on("2026-07-09").change(gran.formatted(true));

    assertThat(story.coverage("gran")).containsExactly("MEDICAID 2026-07-01 null");
    assertThat(story.coverage("lodger")).isEmpty();
  }

  @Test
  void aBirthWhileTheApplicationWaitsGivesBothProtectionsAndACorrectionKeepsThem() {
    Story story = applied("PA", "2026-01-12", "", member(ana(1500, PREGNANT)));
    story
        .on("2026-02-12")
        .post(
            "newborns",
            "{'ref': 'baby', 'name': {'given': 'Io', 'family': 'Marsh'}, 'birthDate': '2026-02-10', 'mother': 'ana'}");
    story.on("2026-04-06").change(ana(20000));

    story.post(
        "changes",
        "{'people': [%s, {'ref': 'baby', 'birthDate': '2026-02-10', 'citizenship': 'CITIZEN', 'parents': ['ana'], 'student': true}]}"
            .formatted(ana(21000)));

    assertThat(story.decide().getList("people.protectedThrough"))
        .containsExactly("2027-02-28", "2027-02-10");
    assertThat(story.of("ana", "renewalDue")).isEqualTo("2027-02-28");
    assertThat(story.get("closures").getList("items")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "closures | {'reason': 'WHEREABOUTS_UNKNOWN'}",
        "sanctions | {'reason': 'INVESTIGATION'}"
      })
  void aPregnancyThatIsReportedDuringTheNoticePeriodStopsTheClosure(String action, String body) {
    Story story = approved("PA", "2026-04-06", member(ana(900))).on("2026-06-10");
    story.post(action, body);
    story.mail(story.lastClosure("id"));

    story.on("2026-06-12").change(ana(900, PREGNANT));

    assertThat(story.coverage("ana"))
        .containsExactly("MEDICAID 2026-04-01 2026-06-30", "MEDICAID 2026-07-01 null");
  }

  @Test
  void aLateAnswerStopsTheClosureForNotAnswering() {
    Story story = approved("PA", "2026-04-06", member(ana(900)));
    String request =
        story
            .post("information-requests", "{'items': [{'person': 'ana', 'kind': 'INCOME'}]}")
            .get("id");
    story.mail(request).mail(story.on("2026-06-10").close("INFORMATION_NOT_PROVIDED"));

    story.post("information-requests/" + request + "/answer", "{}");

    assertThat(story.coverage("ana")).containsExactly(OPEN);
  }

  @Test
  void anotherMembersCorrectionNeitherRevivesEndedCoverageNorDeniesAgain() {
    Story story = family(1500).on("2026-06-10");
    story.change(ana(9000));
    story.mail(story.lastClosure("id"));

    story.on("2026-10-12").post("changes", "{'people': [%s]}".formatted(cleo("'student': true,")));
    story.decide();

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-04-01 2026-06-30");
    assertThat(story.sent("CaseDecided")).hasSize(2);
  }

  @Test
  void correctingTheIncomeThatClosedSomeoneLeavesNoGap() {
    Story story = family(1500).on("2026-06-10");
    story.change(ana(9000));
    story.mail(story.lastClosure("id"));

    story.on("2026-10-12").post("changes", "{'people': [%s]}".formatted(ana(900)));
    story.decide();

    assertThat(story.coverage("ana")).containsExactly(OPEN);
  }

  @Test
  void aLumpSumCountsInItsOwnMonthOnly() {
    String lucky =
        "{'ref': 'ana', 'birthDate': '1990-04-02', 'citizenship': 'CITIZEN', 'incomes': [{'type': 'GAMBLING', 'amount': 30000, 'frequency': 'ONCE'}]}";
    Story story = approved("PA", "2026-04-06", member(ana(0))).on("2026-07-02");

    story.post("changes", "{'occurredOn': '2026-06-20', 'people': [%s]}".formatted(lucky));

    assertThat(story.decide().getBoolean("people[0].eligible")).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{} | \"400 \"",
        "{'occurredOn': '2026-06-11', 'remove': ['cleo']} | 400 occurredOn",
        "{'remove': ['bo']} | 400 remove[0]",
        "{'exclude': ['cleo']} | 400 exclude[0]",
        "{'people': [{'ref': 'ana', 'birthDate': '1990-04-02', 'applying': false}]} | 400 people[0].applying",
        "{'people': [{'ref': 'ana', 'birthDate': '1990-04-02', 'citizenship': 'CITIZEN', 'spouse': 'bo'}]} | 400 people[0].spouse",
        "{'people': [{'ref': 'ana', 'birthDate': '1990-04-02', 'citizenship': 'CITIZEN', 'parents': ['cleo']}]} | 400 people[0].parents[0]"
      })
  void aWrongChangeStoresNothing(String body, String expected) {
    Story story = family(1500).on("2026-06-10");
    String before = story.get("").prettify();

    assertThat(refusal(story.attempt("changes", body))).isEqualTo(expected);
    assertThat(story.get("").prettify()).isEqualTo(before);
  }

  private static Story family(int wages) {
    return approved("PA", "2026-04-06", member(ana(wages)), member(cleo("")));
  }
}
