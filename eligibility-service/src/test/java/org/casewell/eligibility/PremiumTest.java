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
import java.util.stream.IntStream;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * IowaCare from application to closure. March's premium is due on March 31, and its 60th day is May
 * 30.
 */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class PremiumTest {
  private static final String BABY =
      "{'ref': 'baby', 'name': {'given': 'Ty', 'family': 'Orr'}, 'birthDate': '%s', 'mother': 'ana'}";
  private static final String OPEN = "STATE_PROGRAM 2010-03-01 null";
  private static final String ENDED = "STATE_PROGRAM 2010-03-01 2010-06-30";

  @Test
  void anApprovalReachesBackOneMonthAndBillsEachMonthOnce() {
    Story story = applied("IA", "2010-03-03", "'retroactive': true,", member(ana(1500)));

    story.post("state-program-decisions", "{'people': [{'ref': 'ana', 'premium': 40}]}");
    story.dailyRun().on("2010-05-02").dailyRun().dailyRun().post("state-program-decisions", "{}");

    assertThat(story.coverage("ana")).containsExactly("STATE_PROGRAM 2010-02-01 null");
    assertThat(story.of("ana", "renewalDue")).isEqualTo("2011-02-28");
    assertThat(story.sent("CaseDecided"))
        .singleElement()
        .satisfies(
            letter ->
                assertThat(letter.getList("results.people[0].reasons.code"))
                    .contains("PREMIUM_SET"));
    assertThat(story.sent("PremiumBilled")).hasSize(2);
    assertThat(ledger(story, "months.dueOn"))
        .isEqualTo("[2010-03-31, 2010-03-31, 2010-05-31, 2010-05-31]");
    assertThat(ledger(story, "balance")).isEqualTo("160.0");
  }

  @Test
  void aDenialLooksAtNoEarlierMonthAndAMemberOverTheLimitIsClosedWithNotice() {
    Story denied = applied("IA", "2010-03-03", "'retroactive': true,", member(ana(1900)));
    denied.post("state-program-decisions", "{}");
    Story story = enrolled().on("2010-04-05");
    story.post("changes", "{'occurredOn': '2010-04-05', 'people': [%s]}".formatted(ana(1900)));
    story.post("state-program-decisions", "{}");

    assertThat(denied.coverage("ana")).isEmpty();
    assertThat(denied.last("CaseDecided").getList("results.people[0].reasons.code"))
        .containsExactly("STATE_PROGRAM_OVER");
    assertThat(story.coverage("ana")).containsExactly(OPEN);
    assertThat(story.mailClosure().coverage("ana"))
        .containsExactly("STATE_PROGRAM 2010-03-01 2010-04-30");
    assertThat(story.tasks()).isEmpty();
  }

  @Test
  void aReturnedFormIsRenewedOnTheSameRoute() {
    Story story = applied("IA", "2010-03-03", "", member(ana(500)));
    story.post("state-program-decisions", "{}");
    story.on("2011-01-18").dailyRun().mailPacket().on("2011-02-01").post("renewal-forms", "{}");

    story.post("state-program-decisions", "{}");

    assertThat(story.dailyRun().renewal("ana")).isEqualTo("RENEWED_BY_FORM");
    assertThat(story.of("ana", "renewalDue")).isEqualTo("2012-02-29");
    assertThat(story.last("CaseDecided").getString("results.people[0].noticeCode"))
        .isEqualTo("422");
  }

  @Test
  void paymentsMayBePartOrMoreAndOneSentTwiceCountsOnce() {
    Story story = enrolled();

    pay(story, "A", 15, "2010-03-03");
    assertThat(ledger(story, "balance")).isEqualTo("25.0");
    IntStream.range(0, 4).parallel().forEach(i -> pay(story, "B", 100, "2010-03-03"));
    assertThat(ledger(story, "balance")).isEqualTo("-75.0");
    assertThat(
            refusal(story.attempt(account(story) + "payments", "{'reference': 'B', 'amount': 5}")))
        .isEqualTo("409 REFERENCE_USED");
    assertThat(ledger(story.on("2010-04-01").dailyRun(), "balance")).isEqualTo("-35.0");
    story.post(account(story) + "returned-payments", "{'reference': 'B'}");
    story.post(account(story) + "returned-payments", "{'reference': 'B'}");
    assertThat(ledger(story, "balance")).isEqualTo("65.0");
  }

  @Test
  void unpaidAfter60DaysClosesAtTheEndOfTheNextMonthOnceTheNoticeIsMailed() {
    Story story = enrolled().on("2010-04-01").dailyRun().on("2010-05-30").dailyRun();
    assertThat(story.sent("ClosureProposed")).isEmpty();

    story.on("2010-05-31").dailyRun().dailyRun();
    assertThat(story.coverage("ana")).containsExactly(OPEN);
    story.mailClosure().on("2010-07-01").dailyRun();

    assertThat(story.sent("ClosureProposed")).hasSize(1);
    assertThat(story.lastClosure("reason")).isEqualTo("PREMIUM_UNPAID");
    assertThat(story.coverage("ana")).containsExactly(ENDED);
    assertThat(ledger(story, "months.month")).isEqualTo("[2010-03, 2010-04, 2010-05, 2010-06]");
  }

  @ParameterizedTest
  @CsvSource({"2010-05-30, 40, true", "2010-05-30, 39, false", "2010-07-01, 40, false"})
  void aPaymentThatArrivedInTimeReopensWithNoGap(String receivedOn, int amount, boolean reopens) {
    Story story = enrolled().on("2010-05-31").dailyRun().mailClosure().on("2010-07-06");

    pay(story, "A", amount, receivedOn);

    assertThat(story.coverage("ana")).containsExactly(reopens ? OPEN : ENDED);
  }

  @Test
  void aReturnedLetterTakesBackAnIncreaseUntilItIsMailedAgain() {
    Story story = enrolled();
    String increase =
        story
            .post("premiums", "{'person': 'ana', 'amount': 60, 'reason': 'A raise'}")
            .getString("increase.id");
    story.mail(increase).on("2010-04-01").dailyRun();
    assertThat(ledger(story, "balance")).isEqualTo("100.0");

    story.on("2010-04-05").bounce(increase);
    assertThat(ledger(story, "balance")).isEqualTo("80.0");
    story.on("2010-05-01").dailyRun().mail(increase).on("2010-06-01").dailyRun();

    assertThat(ledger(story, "months.premium")).isEqualTo("[40.0, 40.0, 40.0, 60.0]");
  }

  @Test
  void aReturnedIncreaseDoesNotComeBackWithALaterOneThatIsStillUnmailed() {
    Story story = enrolled();
    String body = "{'person': 'ana', 'amount': %d, 'reason': 'A raise'}";
    String first = story.post("premiums", body.formatted(60)).getString("increase.id");
    story.mail(first).on("2010-04-02").dailyRun().post("premiums", body.formatted(80));

    story.bounce(first).on("2010-05-01").dailyRun();

    assertThat(ledger(story, "months.premium")).isEqualTo("[40.0, 40.0, 40.0]");
  }

  @Test
  void hardshipByTheDueDateSettlesTheRestOfAMonth() {
    Story story = enrolled();
    pay(story, "A", 10, "2010-03-03");

    assertThat(
            refusal(
                story
                    .on("2010-04-01")
                    .attempt(account(story) + "hardships", "{'month': '2010-03'}")))
        .isEqualTo("422 TOO_LATE");
    story.post(account(story) + "hardships", "{'month': '2010-03', 'declaredOn': '2010-03-31'}");

    assertThat(ledger(story, "entries.amount")).isEqualTo("[40.0, -10.0, -30.0]");
    assertThat(story.on("2010-05-31").dailyRun().sent("ClosureProposed")).isEmpty();
  }

  @Test
  void anIncreaseWaitsForItsLetterAndADecreaseReachesBack() {
    Story story = enrolled().on("2010-03-10");
    assertThat(
            refusal(
                story.attempt(
                    "premiums",
                    "{'person': 'ana', 'amount': 60, 'from': '2010-03', 'reason': 'More income'}")))
        .isEqualTo("422 NOT_A_DECREASE");
    story.post("premiums", "{'person': 'ana', 'amount': 60, 'reason': 'More income'}");

    story
        .on("2010-04-01")
        .dailyRun()
        .on("2010-04-21")
        .mail(story.last("PremiumChanged").getString("changeId"))
        .on("2010-06-01");
    pay(story, "A", 40, "2010-04-21");
    assertThat(ledger(story.dailyRun(), "months.premium")).isEqualTo("[40.0, 40.0, 40.0, 60.0]");
    story.post(
        "premiums", "{'person': 'ana', 'amount': 25, 'from': '2010-05', 'reason': 'Less income'}");

    assertThat(ledger(story.on("2010-07-01").dailyRun(), "months.premium"))
        .isEqualTo("[40.0, 40.0, 25.0, 25.0, 25.0]");
    assertThat(story.sent("PremiumChanged"))
        .extracting(letter -> letter.getString("kind"))
        .containsExactly("INCREASE", "DECREASE");
  }

  @Test
  void aBlockedMonthHasNoCoverageAndNoPremiumUntilItIsUnblocked() {
    Story story = enrolled().on("2010-05-03").dailyRun();
    assertThat(refusal(story.attempt(account(story) + "blocking", "{'month': '2010-05'}")))
        .isEqualTo("400 month");

    story.post(account(story) + "blocking", "{'month': '2010-04'}");
    assertThat(story.dailyRun().coverage("ana"))
        .containsExactly("STATE_PROGRAM 2010-03-01 2010-03-31", "STATE_PROGRAM 2010-05-01 null");
    assertThat(ledger(story, "balance")).isEqualTo("80.0");
    assertThat(
            refusal(
                story.attempt(
                    "premiums",
                    "{'person': 'ana', 'amount': 5, 'from': '2010-04', 'through': '2010-04', 'reason': 'Less income'}")))
        .isEqualTo("409 MONTH_BLOCKED");
    story.post(account(story) + "unblocking", "{'month': '2010-04'}");

    assertThat(story.coverage("ana")).containsExactly(OPEN);
    assertThat(ledger(story, "balance")).isEqualTo("120.0");
  }

  /** $5,500 is 200% for four. hawk-i charges $10 a child there, and $20 at most. */
  @Test
  void hawkIFollowsItsTableAndNoChildIsClosedForIt() {
    Story story =
        approved(
                "IA",
                "2026-04-06",
                member(ana(5500)),
                member(cleo("")),
                member(cleo("").replace("cleo", "dev")),
                member(cleo("").replace("cleo", "eve")))
            .dailyRun()
            .dailyRun();
    story.sent("PremiumChanged").forEach(letter -> story.mail(letter.getString("changeId")));

    story.on("2026-05-01").dailyRun().on("2026-09-01").dailyRun();

    assertThat(
            story
                .get("premiums")
                .getString("items.collect { it.person + ' ' + it.ledger.balance }"))
        .isEqualTo("[cleo 50.0, dev 50.0]");
    assertThat(story.sent("ClosureProposed")).isEmpty();
    assertThat(
            refusal(story.attempt("premiums", "{'person': 'ana', 'amount': 5, 'reason': 'None'}")))
        .isEqualTo("422 NO_PREMIUMS");
  }

  @Test
  void aCreditMovesToTheAccountOfANewApplication() {
    Story story = enrolled();
    pay(story, "A", 200, "2010-03-03");
    story.close("OWN_REQUEST");

    story.on("2010-06-01").post("reopenings", "{'appliedOn': '2010-06-01'}");
    story.post("state-program-decisions", "{'people': [{'ref': 'ana', 'premium': 40}]}");

    assertThat(story.get("premiums").getString("items.ledger.balance")).isEqualTo("[0.0, -120.0]");
  }

  @Test
  void someoneWhoIsAddedLaterGetsNoEarlierMonth() {
    Story story = applied("IA", "2010-03-03", "'retroactive': true,", member(ana(900)));
    story.post("state-program-decisions", "{}");

    story
        .on("2010-06-10")
        .post(
            "changes",
            "{'occurredOn': '2010-06-10', 'add': [%s]}"
                .formatted(member(ana(0).replace("ana", "bea"))));
    story.post("state-program-decisions", "{}");

    assertThat(story.coverage("bea")).containsExactly("STATE_PROGRAM 2010-06-01 null");
  }

  /** $2,000 is over the limit for one and within it for two. Sixty days after May 20 is July 19. */
  @ParameterizedTest
  @CsvSource({"2010-07-19, 1", "2010-07-20, 2"})
  void aBabyInNewbornStatusIsNotCountedInTheHousehold(String day, int size) {
    Story story = applied("IA", "2010-03-03", "", member(ana(2000, "'pregnancy': {'babies': 1},")));
    story.post("state-program-decisions", "{}");
    story.on("2010-05-20").post("newborns", BABY.formatted("2010-05-20"));

    assertThat(
            story.on(day).post("state-program-decisions", "{}").getInt("people[0].householdSize"))
        .isEqualTo(size);
  }

  /** Reported in June, coverage starts no earlier than April 1. */
  @Test
  void aNewbornWhoIsReportedLateIsCoveredFromTheSecondPriorMonth() {
    Story story = applied("IA", "2010-01-04", "", member(ana(900, "'pregnancy': {'babies': 1},")));
    story.post("state-program-decisions", "{}");

    story.on("2010-06-02").post("newborns", BABY.formatted("2010-03-10"));

    assertThat(story.coverage("baby")).containsExactly("STATE_PROGRAM 2010-04-01 2010-05-09");
    assertThat(story.last("CaseDecided").getList("results.people.noticeCode"))
        .containsExactly(null, "933");
  }

  @Test
  void aWorkerSetsTheDayOnWhichARenewalFormIsDue() {
    Story story = applied("IA", "2010-03-03", "", member(ana(500)));
    story.post("state-program-decisions", "{}");
    story.on("2010-12-01");

    assertThat(refusal(story.attempt("renewal-packets", "{'dueOn': '2010-12-30'}")))
        .isEqualTo("400 dueOn");

    story.post("renewal-packets", "{'dueOn': '2011-01-20'}");

    assertThat(story.last("RenewalDue").getString("inquiry.dueOn")).isEqualTo("2011-01-20");
    assertThat(story.mailPacket().on("2011-01-20").dailyRun().renewal("ana"))
        .isEqualTo("AWAITING_FORM");
    assertThat(story.on("2011-01-21").dailyRun().renewal("ana")).isEqualTo("CLOSED_PROCEDURAL");
  }

  private static Story enrolled() {
    Story story = applied("IA", "2010-03-03", "", member(ana(1500)));
    story.post("state-program-decisions", "{'people': [{'ref': 'ana', 'premium': 40}]}");
    return story;
  }

  private static String account(Story story) {
    return "premiums/" + story.get("premiums").getString("items[0].id") + "/";
  }

  private static String ledger(Story story, String field) {
    return story.get("premiums").getString("items[0].ledger." + field);
  }

  private static void pay(Story story, String reference, int amount, String receivedOn) {
    story.post(
        account(story) + "payments",
        "{'reference': '%s', 'amount': %d, 'receivedOn': '%s'}"
            .formatted(reference, amount, receivedOn));
  }
}
