package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.cleo;
import static org.casewell.eligibility.Story.member;
import static org.casewell.eligibility.Story.ok;
import static org.casewell.testing.Client.as;

import io.quarkus.arc.Arc;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.platform.access.Actor;
import org.casewell.policy.State;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class CoverageFeedTest {
  @Test
  void anAddATerminationAndAReinstatementComeInOrderInEachForm() {
    String cursor = cursor();
    Story story = approved("WV", "2026-03-10", member(ana(900)));
    String closure = story.on("2026-04-15").close("OWN_REQUEST");
    story.post("closures/" + closure + "/reinstatement", "{'reason': 'A mistake'}");
    String url = "/v1/coverage-feed?state=WV&cursor=" + cursor;

    assertThat(
            ok(as("integrator").get(url))
                .getList("items.collect { it.action + ' ' + it.days.end }"))
        .containsExactly("ADD null", "TERMINATE 2026-04-15", "CHANGE null");
    assertThat(as("integrator").accept("text/csv").get(url + "&limit=1").asString().lines())
        .hasSize(2)
        .last()
        .asString()
        .endsWith("MEDICAID,ADULT,2026-03-01,999999,,");
    assertThat(
            X12Test.checked(as("integrator").accept("application/edi-x12").get(url)).split("~", -1))
        .containsSubsequence(
            "ST*834*0001*005010X220A1",
            "INS*Y*18*021*AI*A***AC",
            "REF*0F*" + story.of("ana", "stateId"),
            "DTP*348*D8*20260301",
            "INS*Y*18*024*AI*A***TE",
            "DTP*349*D8*20260415",
            "HD*001**HLT*MEDICAID ADULT*IND");
    assertThat(
            X12Test.checked(
                as("integrator")
                    .accept("application/edi-x12")
                    .get("/v1/coverage-feed/full?state=WV")))
        .contains("INS*Y*18*030*XN*A***AC~REF*0F*" + story.of("ana", "stateId"));
  }

  @Test
  void aChangeThatCommitsLateIsNotMissed() {
    var slow =
        new PersonId(
            UUID.fromString(approved("WV", "2026-03-10", member(ana(900))).of("ana", "id")));
    String start = cursor();

    JsonPath meanwhile =
        QuarkusTransaction.requiringNew()
            .call(
                () -> {
                  Arc.container()
                      .instance(CoverageTimeline.class)
                      .get()
                      .edit(
                          slow,
                          State.WV,
                          held -> held.endedOn(LocalDate.of(2026, 3, 31), holding -> true),
                          new Actor("test", LocalDate.of(2026, 3, 20), true));
                  approved("WV", "2026-03-10", member(ana(900)));
                  return ok(as("integrator").get("/v1/coverage-feed?state=WV&cursor=" + start));
                });

    assertThat(meanwhile.getList("items.action")).containsExactly("ADD");
    assertThat(
            ok(as("integrator")
                    .get("/v1/coverage-feed?state=WV&cursor=" + meanwhile.getString("next")))
                .getList("items.action"))
        .containsExactly("TERMINATE");
  }

  @Test
  void aChangeOfMarylandsGroupCodeIsATransaction() {
    String url = "/v1/coverage-feed?state=MD&cursor=" + cursor();
    Story story = TransitionsTest.onSsi("MD", "1970-01-01");
    TransitionsTest.ssi(
        story.on("2026-04-14"),
        "'event': 'ENDED', 'effectiveOn': '2026-04-01', 'socialSecurity': 6000");

    assertThat(
            ok(as("integrator").get(url))
                .getList("items.collect { it.action + ' ' + it.coverageGroup }"))
        .containsExactly("ADD S02", "TERMINATE S02", "ADD S98");
    assertThat(as("integrator").accept("text/csv").get(url).asString().lines())
        .last()
        .asString()
        .endsWith("2026-05-01,999999,S98,");
    assertThat(X12Test.checked(as("integrator").accept("application/edi-x12").get(url)))
        .containsSubsequence("~REF*M7*S02~", "~REF*M7*S98~");
  }

  @ParameterizedTest
  @CsvSource({"WAGES, F02", "ALIMONY, F03"})
  void theTwoKindsOfTransitionalCoverageHaveTheirOwnCodes(String income, String code) {
    Story story = approved("MD", "2026-01-05", member(ana(100)), member(cleo("")));
    story.on("2026-06-10").change(ana(4000).replace("WAGES", income));

    List<String> lines =
        as("integrator")
            .accept("text/csv")
            .get("/v1/coverage-feed/full?state=MD&from=2026-07-01")
            .asString()
            .lines()
            .toList();

    String ana = story.of("ana", "stateId");
    assertThat(lines)
        .filteredOn(line -> line.contains(ana))
        .singleElement()
        .asString()
        .endsWith("," + code + ",");
  }

  static String cursor() {
    return as("integrator").get("/v1/coverage-feed/full?state=WV").header("Feed-Cursor");
  }
}
