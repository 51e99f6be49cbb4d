package org.casewell.notice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.events.MemberResult.Result.APPROVED;
import static org.casewell.events.MemberResult.Result.CHANGED;
import static org.casewell.events.MemberResult.Result.DENIED;
import static org.casewell.events.MemberResult.Result.ENDS;
import static org.casewell.events.MemberResult.Result.NEEDS_INFORMATION;
import static org.casewell.notice.SampleCase.ANA;
import static org.casewell.notice.SampleCase.CLEO;
import static org.casewell.notice.SampleCase.MEDICAID;
import static org.casewell.notice.SampleCase.idOf;
import static org.casewell.notice.SampleCase.mail;
import static org.casewell.notice.SampleCase.person;
import static org.casewell.notice.SampleCase.post;
import static org.casewell.notice.SampleCase.results;
import static org.casewell.notice.SampleCase.text;
import static org.casewell.testing.Client.as;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.casewell.events.AdvanceNotice;
import org.casewell.events.CaseClosed;
import org.casewell.events.CaseDecided;
import org.casewell.events.ClosureLifted;
import org.casewell.events.ClosureProposed;
import org.casewell.events.Enclosure;
import org.casewell.events.FoodDecided;
import org.casewell.events.Inquiry;
import org.casewell.events.InquiryEnded;
import org.casewell.events.MatterDropped;
import org.casewell.events.MemberResult;
import org.casewell.events.Period;
import org.casewell.events.PersonCoverage;
import org.casewell.events.Results;
import org.casewell.events.Standing;
import org.casewell.testing.RealStack;
import org.casewell.testing.Topics;
import org.junit.jupiter.api.Test;

/** What becomes of a letter when later news makes it untrue. */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class LaterNewsTest {
  private static final LocalDate MARCH_10 = LocalDate.of(2026, 3, 10);
  private static final Period THROUGH_MARCH_10 =
      new Period("MEDICAID", "CHILD", MEDICAID.start(), MARCH_10);

  private final SampleCase sample = new SampleCase();
  private final UUID secondId = UUID.randomUUID();

  @Test
  void anUnmailedClosureWithALaterDayIsWithdrawnAndIfItGoesAnywayTheTrueDayFollows()
      throws Exception {
    sample.send("2026-03-03", overIncome());
    var notices =
        sample.send(
            "2026-03-10",
            new ClosureLifted(sample.household, sample.closureId, false, null, false),
            atOnce("OWN_REQUEST"),
            closed("OWN_REQUEST"));
    assertThat(states(notices)).containsExactly("CLOSURE WITHDRAWN", "CLOSURE READY");

    mail(notices.get(1), "2026-03-10").statusCode(200);
    mail(notices.get(0), "2026-03-10").statusCode(200);

    var correction = sample.notices().get(2);
    assertThat(correction)
        .containsEntry("corrects", notices.get(0).get("id"))
        .containsEntry("status", "READY");
    assertThat(text(correction))
        .contains("corrects our letter of March 3, 2026", "last day of coverage is March 10, 2026")
        .doesNotContain("March 31", "lasts longer");
  }

  @Test
  void aMailedClosureIsNamedByTheLetterWithAnEarlierDayWhichStillStartsItsOwnClock()
      throws Exception {
    var first = sample.send("2026-03-03", overIncome()).get(0);
    mail(first, "2026-03-03");

    var second = sample.send("2026-03-10", atOnce("OWN_REQUEST"), closed("OWN_REQUEST")).get(1);

    assertThat(second).containsEntry("corrects", first.get("id"));
    assertThat(text(second)).contains("corrects our letter of March 3, 2026", "March 10, 2026");
    mail(second, "2026-03-10");
    assertThat(reportedMatters(2)).containsExactly(secondId.toString());
  }

  @Test
  void aClosureThatStillWaitsGivesTheEarlierDayOfAnother() throws Exception {
    var notices = sample.send("2026-03-03", overIncome(), closed("MOVED_OUT_OF_STATE"));

    assertThat(states(notices)).containsExactly("CLOSURE READY");
    assertThat(text(notices.get(0)))
        .contains(
            "last day of coverage is March 10, 2026", "card of Ana Trần after March 10, 2026");
  }

  @Test
  void anUnprintedApprovalStopsAtADeathAndKeepsTheOthersResultAndCard() throws Exception {
    sample.send("2026-03-03", approval());

    var notices = sample.send("2026-03-12", atOnce("DEATH"), closed("DEATH"));

    assertThat(states(notices)).containsExactly("APPROVAL READY", "CLOSURE READY");
    assertThat(text(notices.get(0)))
        .contains(
            "Ana Trần: covered from January 1, 2026 through March 10, 2026",
            "Cleo Trần: covered from January 1, 2026.",
            "S25")
        .doesNotContain("S17");
  }

  @Test
  void aPrintedApprovalKeepsItsTextAndANewOneTakesItsPlace() throws Exception {
    var printed = sample.send("2026-03-03", approval()).get(0);
    post(printed, "printing", "2026-03-03", "{}").statusCode(200);

    var notices = sample.send("2026-03-10", closed("OWN_REQUEST"));

    assertThat(states(notices)).containsExactly("APPROVAL WITHDRAWN", "APPROVAL READY");
    assertThat(text(notices.get(0))).doesNotContain("March 10");
    assertThat(text(notices.get(1))).contains("through March 10, 2026");
  }

  @Test
  void aReinstatementGivesAnUnmailedApprovalItsDaysBack() throws Exception {
    var lifted =
        new ClosureLifted(
            sample.household,
            secondId,
            false,
            null,
            false,
            List.of(new PersonCoverage(idOf(ANA), List.of(MEDICAID))));

    var notices = sample.send("2026-03-10", approval(), closed("OWN_REQUEST"), lifted);

    assertThat(text(notices.get(0)))
        .contains("Ana Trần and Cleo Trần: covered from January 1, 2026.");
  }

  @Test
  void aRequestInALiftedClosuresLetterGoesOutEvenIfThatWasInABatch() {
    var both =
        new Results(
            List.of(person(ANA, ENDS, MEDICAID), person(CLEO, NEEDS_INFORMATION)),
            inquiry(),
            List.of());
    sample.send(
        "2026-03-03",
        new ClosureProposed(
            sample.household,
            sample.closureId,
            "NO_LONGER_ELIGIBLE",
            null,
            new AdvanceNotice(10, true, null),
            LocalDate.of(2026, 3, 31),
            false,
            false,
            both));
    String batch =
        as("mailroom")
            .header("Business-Date", "2026-03-03")
            .body(Map.of("caseId", sample.caseId))
            .post("/v1/mail-batches")
            .header("Location");
    sample.send(
        "2026-03-03", new ClosureLifted(sample.household, sample.closureId, false, null, false));
    as("mailroom").body("{}").post(batch + "/cancellation").then().statusCode(200);

    var notices = sample.notices();
    assertThat(states(notices))
        .containsExactly("CLOSURE WITHDRAWN", "REQUEST_FOR_INFORMATION READY");
    mail(notices.get(1), "2026-03-04");
    assertThat(reportedMatters(1)).containsExactly(secondId.toString());
  }

  @Test
  void aMootQuestionLeavesTheLetterAndADenialGivesWayToAnApproval() throws Exception {
    var asking =
        new Results(
            List.of(person(ANA, NEEDS_INFORMATION), person(CLEO, APPROVED, MEDICAID)),
            inquiry(),
            List.of());

    var notices =
        sample.send(
            "2026-03-03",
            sample.decided(asking),
            new InquiryEnded(sample.household, secondId),
            sample.decided(results(person(ANA, DENIED))),
            sample.decided(results(person(ANA, APPROVED, MEDICAID))));

    assertThat(states(notices))
        .containsExactly("APPROVAL READY", "DENIAL WITHDRAWN", "APPROVAL READY");
    assertThat(text(notices.get(0)))
        .contains("Cleo Trần: covered")
        .doesNotContain("Please answer", "Not decided");
  }

  @Test
  void aChangedShareCorrectsTheMailedLetterAndWithdrawsAnUnmailedOne() throws Exception {
    mail(sample.send("2026-04-01", share(APPROVED, "$300.00")).get(0), "2026-04-01");

    var notices = sample.send("2026-04-08", share(CHANGED, "$200.00"), share(CHANGED, "$125.00"));

    assertThat(states(notices))
        .containsExactly("APPROVAL MAILED", "CHANGE WITHDRAWN", "CHANGE READY");
    assertThat(text(notices.get(2)))
        .containsSubsequence(
            "Your share", "corrects our letter of April 1, 2026", "$125.00", "Why");
  }

  @Test
  void anUnmailedApprovalTakesTheChangedShare() throws Exception {
    var notices = sample.send("2026-04-08", share(APPROVED, "$300.00"), share(CHANGED, "$125.00"));

    assertThat(text(notices.get(0))).contains("$125.00").doesNotContain("$300.00");
  }

  @Test
  void aWaitingPremiumOrCutGivesWayToTheNextAndGoesWhenItIsDropped() {
    var kept = LettersTest.premiumIncrease(sample.household);
    var dropped = LettersTest.food(sample.household, FoodDecided.Kind.CHANGED, null);

    var notices =
        sample.send(
            "2026-03-03",
            LettersTest.premiumIncrease(sample.household),
            kept,
            LettersTest.food(sample.household, FoodDecided.Kind.CHANGED, null),
            dropped,
            new MatterDropped(sample.household, dropped.decisionId()));

    assertThat(states(notices))
        .containsExactly(
            "PREMIUM_CHANGE WITHDRAWN",
            "PREMIUM_CHANGE READY",
            "FOOD_CHANGE WITHDRAWN",
            "FOOD_CHANGE WITHDRAWN");
    mail(notices.get(1), "2026-03-03");
    assertThat(reportedMatters(1)).containsExactly(kept.changeId().toString());
  }

  @Test
  void aLetterThatComesBackTwiceFromOneAddressSaysSo() {
    var first = sample.send("2026-03-03", LettersTest.premiumIncrease(sample.household)).get(0);
    mail(first, "2026-03-03");
    post(first, "return", "2026-03-09", Map.of("returnedOn", "2026-03-09"));
    Map<String, Object> again = post(first, "resending", "2026-03-10", "{}").extract().path("");
    mail(again, "2026-03-11");
    post(again, "return", "2026-03-16", Map.of("returnedOn", "2026-03-16"));

    var events = Topics.awaitEvents("casewell.notices", sample.caseId.toString(), 5);
    assertThat(events.get(1).getBoolean("data.secondTry")).isFalse();
    assertThat(events.get(3).getString("data.resends")).isEqualTo(first.get("id"));
    assertThat(events.get(3).getString("data.writtenOn")).isEqualTo("2026-03-10");
    assertThat(events.get(4).getBoolean("data.secondTry")).isTrue();
  }

  private static List<String> states(List<Map<String, Object>> notices) {
    return notices.stream().map(notice -> notice.get("kind") + " " + notice.get("status")).toList();
  }

  /** The matters of the case's last report, once it has this many. */
  private List<String> reportedMatters(int reports) {
    return Topics.awaitEvents("casewell.notices", sample.caseId.toString(), reports)
        .get(reports - 1)
        .getList("data.matters");
  }

  private Inquiry inquiry() {
    return new Inquiry(
        secondId,
        LocalDate.of(2026, 3, 3),
        30,
        null,
        List.of(new Inquiry.Item(idOf(CLEO), CLEO, "INCOME", null)));
  }

  private CaseDecided approval() {
    return sample.decided(
        new Results(
            List.of(person(ANA, APPROVED, MEDICAID), person(CLEO, APPROVED, MEDICAID)),
            null,
            List.of(
                Enclosure.about("MEMBER_CARD", ANA, "S17"),
                Enclosure.about("MEMBER_CARD", CLEO, "S25"))));
  }

  /** Ten days from March 3, to the end of the month. */
  private ClosureProposed overIncome() {
    return new ClosureProposed(
        sample.household,
        sample.closureId,
        "NO_LONGER_ELIGIBLE",
        null,
        new AdvanceNotice(10, true, null),
        LocalDate.of(2026, 3, 31),
        false,
        false,
        results(person(ANA, ENDS, MEDICAID)));
  }

  private ClosureProposed atOnce(String reason) {
    return new ClosureProposed(
        sample.household,
        secondId,
        reason,
        null,
        null,
        MARCH_10,
        false,
        false,
        results(person(ANA, ENDS, MEDICAID)));
  }

  private CaseClosed closed(String reason) {
    return new CaseClosed(
        sample.household,
        secondId,
        reason,
        MARCH_10,
        List.of(new Standing(idOf(ANA), null, 2, MARCH_10, null)),
        List.of(new PersonCoverage(idOf(ANA), List.of(THROUGH_MARCH_10))));
  }

  private CaseDecided share(MemberResult.Result result, String owes) {
    var days =
        new Period(
            "MEDICAID", "MEDICALLY_NEEDY", LocalDate.of(2026, 3, 12), LocalDate.of(2026, 7, 31));
    var met =
        new MemberResult.Ground("SPEND_DOWN_MET", "The household owes " + owes, "42 CFR 435.831");
    return new CaseDecided(
        sample.household,
        secondId,
        UUID.randomUUID(),
        null,
        results(
            new MemberResult(
                idOf(ANA),
                ANA,
                result,
                List.of(days),
                List.of(),
                List.of(),
                null,
                List.of(met),
                null)));
  }
}
