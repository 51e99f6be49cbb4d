package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.applied;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.member;
import static org.casewell.eligibility.Story.ok;
import static org.casewell.eligibility.Story.sql;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The outreach notice of 42 CFR 435.561, as the daily run sends it. For a start on 2027-01-01 and a
 * look-back of one month, it falls due on 2026-09-01. The tests' Delaware adopts hardships on
 * 2027-03-15, and has a disaster in Kent County from 2027-04-20.
 */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class OutreachRunTest {

  @Test
  void anAdultGetsItOnceOnTheDayItFallsDueByBothChannels() {
    Story story = approved("OH", "2026-06-10", member(ana(900))).on("2026-08-31").dailyRun();
    assertThat(story.sent("OutreachDue")).isEmpty();
    assertThat(nextRunFor(story)).isEqualTo("2026-09-01");

    story.on("2026-09-01").dailyRun().dailyRun().on("2026-09-02").dailyRun();

    assertThat(story.sent("OutreachDue"))
        .extracting(event -> event.getString("personId"))
        .containsExactly(story.of("ana", "id"));
    assertThat(story.sent("OutreachGiven")).hasSize(1);
  }

  @Test
  void aLateRunCatchesUpAndReachesAnExcludedParentButNotHerChild() {
    Story story =
        approved(
            "OH",
            "2026-06-10",
            member(ana(2300)),
            member(
                "{'ref': 'cleo', 'birthDate': '2021-02-10', 'citizenship': 'CITIZEN', 'parents': ['ana']}"));
    assertThat(story.categories("ana")).containsExactly("ADULT 2026-06-01");

    story.on("2026-12-24").dailyRun();

    assertThat(story.sent("OutreachDue"))
        .extracting(event -> event.getString("personId"))
        .containsExactly(story.of("ana", "id"));
  }

  @Test
  void anImportedAdultGetsItFromTheNextRun() {
    String key = UUID.randomUUID().toString().substring(0, 8);
    String file =
        "case,person,state,appliedOn,line1,city,zip,given,family,birthDate,citizenship,monthlyWages,program,category,start,renewalDue\n%1$s,%1$s-1,OH,2026-06-12,8 Bay Road,Akron,44301,Nora,V%1$s,1992-03-14,CITIZEN,900,MEDICAID,ADULT,2026-06-01,2027-05-31\n"
            .formatted(key);
    Story story =
        Story.existing(
            ok(Story.existing("", "2026-12-10")
                    .by("admin")
                    .contentType("text/csv")
                    .body(file)
                    .post("/v1/caseload/imports?dryRun=false"))
                .getString("rows[0].caseId"),
            "2026-12-11");
    assertThat(nextRunFor(story)).isBeforeOrEqualTo("2026-12-11");

    assertThat(story.dailyRun().sent("OutreachDue")).hasSize(1);
  }

  @Test
  void nobodyGetsItAloneWhoseApprovalOrRenewalCarriedIt() {
    Story applicant = approved("OH", "2026-10-05", member(ana(900))).on("2026-10-06").dailyRun();
    Story renewed =
        approved("OH", "2025-12-08", member(ana(900)))
            .on("2026-09-01")
            .income("ana", 900)
            .dailyRun();

    assertThat(List.of(applicant, renewed))
        .allSatisfy(
            story -> {
              assertThat(story.sent("OutreachDue")).isEmpty();
              assertThat(story.sent("OutreachGiven")).hasSize(1);
            });
  }

  @ParameterizedTest
  @CsvSource({"Kent, 2", "Sussex, 1"})
  void itGoesAgainWhenHardshipsAreAdoptedAndWhenOneBeginsInTheCounty(String county, int notices) {
    Story story =
        applied("DE", "2027-03-01", "'county': '%s',".formatted(county), member(ana(900)));
    story.decide();
    assertThat(story.on("2027-03-14").dailyRun().sent("OutreachDue")).isEmpty();
    assertThat(nextRunFor(story)).isEqualTo("2027-03-15");

    assertThat(story.on("2027-03-15").dailyRun().sent("OutreachDue")).hasSize(1);

    assertThat(story.on("2027-04-22").dailyRun().dailyRun().sent("OutreachDue")).hasSize(notices);
  }

  /** A run for all cases takes those whose day has come. */
  private static LocalDate nextRunFor(Story story) {
    return sql()
        .first(
            "select calendar_on from case_file where id = ?::uuid",
            row -> row.date("calendar_on"),
            story.id)
        .orElseThrow();
  }
}
