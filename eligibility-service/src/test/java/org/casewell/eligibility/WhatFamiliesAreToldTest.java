package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.cleo;
import static org.casewell.eligibility.Story.member;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;

/** The events from which letters are written, when one piece of news follows another. */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class WhatFamiliesAreToldTest {
  private static final String RETIRED =
      "{'ref': '%s', 'spouse': '%s', 'birthDate': '1950-07-07', 'citizenship': 'CITIZEN', 'medicare': true, 'resources': [], 'ssiHistory': {'received': false}, 'incomes': [{'type': 'SOCIAL_SECURITY', 'amount': %d, 'frequency': 'MONTHLY'}]}";

  @Test
  void aRequestToCloseReplacesAnUnmailedClosureAndUndoingItCallsForADecision() {
    Story story = Story.approved("PA", "2026-01-05", member(ana(900))).on("2026-03-03");
    story.change(ana(4000));
    String overIncome = story.lastClosure("id");

    String asked = story.on("2026-03-10").close("OWN_REQUEST");

    assertThat(story.get("closures").getList("items.status"))
        .containsExactly("REPLACED", "CONFIRMED");
    assertThat(story.last("ClosureLifted").getString("closureId")).isEqualTo(overIncome);
    assertThat(story.last("CaseClosed").getString("timelines[0].coverage[0].end"))
        .isEqualTo("2026-03-10");
    assertThat(story.mail(overIncome).mail(asked).coverage("ana"))
        .containsExactly("MEDICAID 2026-01-01 2026-03-10");
    assertThat(story.tasks()).noneMatch(task -> task.startsWith("NOTICE_UNMAILED"));

    story
        .on("2026-03-12")
        .post("closures/" + asked + "/reinstatement", "{'reason': 'Changed her mind'}");

    assertThat(story.tasks()).anyMatch(task -> task.startsWith("DECIDE_CHANGE"));
    story.decide();
    assertThat(story.lastClosure("reason")).isEqualTo("NO_LONGER_ELIGIBLE");
  }

  @Test
  void anotherLetterDoesNotSayThatCoverageGoesOnWhileItsClosureWaits() {
    Story story =
        Story.approved("PA", "2026-01-05", member(ana(900)), member(cleo(""))).on("2026-03-03");
    story.change(ana(2900));

    story.post("closures", "{'reason': 'MOVED_OUT_OF_STATE', 'people': ['cleo']}");

    assertThat(story.last("ClosureProposed").getList("results.people.personId"))
        .containsExactly(story.of("cleo", "id"));
  }

  /** $1,000 less $700 leaves $300 of the hospital's day, and a late bill of $175 leaves $125. */
  @Test
  void theFamilyIsToldWhenItsShareOfTheFirstDayChanges() {
    Story story = Story.applied("VT", "2026-02-03", "", member(ana(3000))).on("2026-02-04");
    String spendDown =
        story
            .post(
                "spend-downs",
                "{'people': ['ana'], 'start': '2026-02-01', 'end': '2026-07-31', 'amount': 1000}")
            .get("id");
    bill(story.on("2026-04-01"), "Clinic", "2026-02-10", 700);
    bill(story, "Hospital", "2026-03-12", 5000);
    bill(story.on("2026-04-08"), "Dentist", "2026-02-20", 175);
    bill(story, "Pharmacy", "2026-04-02", 40);

    assertThat(story.sent("CaseDecided"))
        .satisfiesExactly(
            met ->
                assertThat(met.getString("results.people[0].reasons[0].text")).contains("$300.00"),
            changed -> {
              assertThat(changed.getString("decisionId")).isEqualTo(spendDown);
              assertThat(changed.getString("results.people[0].result")).isEqualTo("CHANGED");
              assertThat(changed.getString("results.people[0].reasons[0].text"))
                  .contains("$125.00");
            });
  }

  @Test
  void aCoupleOnMedicareIsGivenOneSpendDown() {
    JsonPath letter =
        Story.approved(
                "PA",
                "2026-04-10",
                member(RETIRED.formatted("a", "b", 1800)),
                member(RETIRED.formatted("b", "a", 1200)))
            .last("CaseDecided");

    assertThat(letter.getList("results.people.medicare")).containsExactly(true, true);
    assertThat(
            letter.getList(
                "results.spendDowns.collect { it.people.size() + ' ' + it.billsOf.size() }"))
        .containsExactly("2 2");
  }

  /** With a look-back of one month, 42 CFR 435.561 puts the first notice in September 2026. */
  @Test
  void outreachGoesWithAnAdultsApprovalAndChangeOnceItIsDue() {
    assertThat(Story.approved("PA", "2026-08-31", member(ana(900))).sent("OutreachGiven"))
        .isEmpty();

    Story story = Story.approved("PA", "2026-09-01", member(ana(900)), member(cleo("")));

    JsonPath approval = story.last("CaseDecided");
    assertThat(approval.getList("results.outreach")).containsExactly(story.of("ana", "id"));
    assertThat(approval.getString("household.workRule.start")).isEqualTo("2027-01-01");
    assertThat(approval.getInt("household.workRule.hours")).isEqualTo(80);
    assertThat(approval.getDouble("household.workRule.income")).isEqualTo(580);
    story.on("2026-10-05").change(ana(950));
    assertThat(story.sent("OutreachGiven"))
        .extracting(event -> event.getString("personId"))
        .containsExactly(story.of("ana", "id"), story.of("ana", "id"));
  }

  @Test
  void aClosureForAMissedRequestEndsTheTaskToWaitForIt() {
    Story story = Story.approved("PA", "2026-01-05", member(ana(900))).on("2026-03-03");
    story.mail(
        story
            .post("information-requests", "{'items': [{'person': 'ana', 'kind': 'INCOME'}]}")
            .get("id"));
    assertThat(story.tasks()).anyMatch(task -> task.startsWith("INFORMATION_DUE"));

    story.on("2026-05-04").close("INFORMATION_NOT_PROVIDED");

    assertThat(story.tasks()).noneMatch(task -> task.startsWith("INFORMATION_DUE"));
  }

  private static void bill(Story story, String provider, String day, int amount) {
    story.post(
        "medical-bills",
        "{'person': 'ana', 'serviceDate': '%s', 'amount': %d, 'provider': {'name': '%s', 'address': %s}}"
            .formatted(day, amount, provider, Story.ADDRESS));
  }
}
