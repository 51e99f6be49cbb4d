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
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class SanctionTest {
  @Test
  void aCaseSanctionSparesTheChildAndLiftsFromTheFirstOfTheMonthOfCooperation() {
    Story story =
        approved("IA", "2026-04-06", member(ana(1500)), member(cleo(""))).on("2026-06-10");
    JsonPath sanction = story.post("sanctions", "{'reason': 'QUALITY_CONTROL'}");
    assertThat(sanction.getList("people")).containsExactly("ana");
    assertThat(sanction.getString("noticeCode")).isEqualTo("203");
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-04-01 null");
    story.mail(sanction.get("closureId"));

    story
        .on("2026-10-02")
        .post("sanctions/" + sanction.get("id") + "/lifting", "{'cooperatedOn': '2026-09-17'}");

    assertThat(story.coverage("ana"))
        .containsExactly("MEDICAID 2026-04-01 2026-06-30", "MEDICAID 2026-09-01 null");
    assertThat(
            refusal(story.attempt("sanctions", "{'reason': 'INVESTIGATION', 'people': ['cleo']}")))
        .isEqualTo("422 COVERAGE_PROTECTED");
  }

  @Test
  void aSanctionIsCarriedThroughReopeningAndToAnotherCase() {
    Story story = approved("IA", "2026-04-06", member(ana(900))).on("2026-06-10");
    JsonPath sanction =
        story.post("sanctions", "{'reason': 'THIRD_PARTY_LIABILITY', 'people': ['ana']}");
    story.mail(sanction.get("closureId"));

    story.on("2026-08-03").post("reopenings", "{'appliedOn': '2026-08-03'}");

    assertThat(story.decide().getList("people[0].reasons.code"))
        .containsExactly("THIRD_PARTY_SANCTION");
    assertThat(
            approved(
                    "IA",
                    "2026-09-01",
                    member(ana(900, "'id': '%s',".formatted(story.of("ana", "id")))))
                .of("ana", "standing"))
        .isEqualTo("SANCTIONED");
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-04-01 2026-06-30");
  }

  @Test
  void reinstatingACaseLeavesItsSanctionedMemberOut() {
    Story story =
        approved("IA", "2026-04-06", member(ana(1500)), member(cleo(""))).on("2026-06-10");
    String closure = story.close("MOVED_OUT_OF_STATE");
    story
        .mail(closure)
        .on("2026-07-06")
        .post("sanctions", "{'reason': 'THIRD_PARTY_LIABILITY', 'people': ['ana']}");

    story.post("closures/" + closure + "/reinstatement", "{'reason': 'They stayed.'}");

    assertThat(story.get("").getList("people.standing")).containsExactly("SANCTIONED", "COVERED");
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2026-04-01 2026-06-30");
  }

  @ParameterizedTest
  @CsvSource({"THIRD_PARTY_LIABILITY, 960", "INVESTIGATION, 203", "QUALITY_CONTROL, 203"})
  void itsLetterHasIowasCodeAndItEndsIowaCareOnTheWorkersDay(String reason, String code) {
    Story story = applied("IA", "2010-03-03", "", member(ana(900)));
    story.post("state-program-decisions", "{}");

    String closure =
        story
            .on("2010-06-10")
            .post("sanctions", "{'reason': '%s', 'notBefore': '2010-07-31'}".formatted(reason))
            .get("closureId");
    story.post("closures/" + closure + "/resending", "{}");

    assertThat(story.sent("ClosureProposed"))
        .extracting(letter -> letter.getString("noticeCode"))
        .containsExactly(code, code);
    assertThat(story.mailClosure().coverage("ana"))
        .containsExactly("STATE_PROGRAM 2010-03-01 2010-07-31");
  }

  @Test
  void aSecondReasonHasCode171BeforeItsOwn() {
    Story story = approved("IA", "2026-04-06", member(ana(900))).on("2026-06-10");
    story.mail(story.close("WHEREABOUTS_UNKNOWN"));

    story.post("sanctions", "{'reason': 'INVESTIGATION'}");

    assertThat(story.last("ClosureProposed").getString("noticeCode")).isEqualTo("171, 203");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "sanctions | 'reason': 'INVESTIGATION'",
        "closures | 'reason': 'DEATH', 'dateOfDeath': '2026-04-06'"
      })
  void theCaseNamePassesToAnotherAdultAfterASanctionOrADeath(String route, String fields) {
    Story story =
        approved("IA", "2026-04-06", member(ana(900)), member(ana(900).replace("ana", "bea")));

    story.post(route, "{%s, 'people': ['ana']}".formatted(fields));

    assertThat(story.get("").getString("caseName")).isEqualTo("bea");
  }
}
