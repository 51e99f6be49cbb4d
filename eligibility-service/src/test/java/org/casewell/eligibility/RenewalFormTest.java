package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ana;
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

/**
 * What a renewal form and its packet do. A case that applies on 2025-12-08 is due on 2026-11-30.
 */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class RenewalFormTest {

  @Test
  void aFormAmendsOnlyTheFactsThatItNames() {
    Story story = withPacket(member(ana(900, "'otherInsurance': true,"))).on("2026-09-15");

    story.post("renewal-forms", "{%s}".formatted(wages(1000)));

    assertThat(story.renewal("ana")).isEqualTo("RENEWED_BY_FORM");
    assertThat(story.of("ana", "facts.incomes[0].amount")).startsWith("1000");
    assertThat(story.of("ana", "facts.otherInsurance")).isEqualTo("true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'amend': [{'ref': 'bob', 'student': true}]} | amend[0].ref",
        "{'amend': [{'student': true}]} | amend[0].ref",
        "{'earlier': [{'from': '2026-09-02'}]} | earlier[0].people",
        "{'earlier': [{'from': '2026-09-02', 'people': [], 'amend': [{'ref': 'bob'}]}]} | earlier[0].amend[0].ref"
      })
  void aFaultyFormIsRefusedWhole(String form, String field) {
    Story story = withPacket(member(ana(900))).on("2026-09-15");

    assertThat(refusal(story.attempt("renewal-forms", form))).isEqualTo("400 " + field);
    assertThat(story.renewal("ana")).isEqualTo("AWAITING_FORM");
  }

  /** 42 CFR 435.916(a)(3)(iii). */
  @Test
  void aLateFormWithADeniedMonthIsAnApprovalAndNoRenewal() {
    Story story =
        withPacket(member(ana(900)))
            .mailPacket()
            .on("2026-10-02")
            .dailyRun()
            .mailClosure()
            .on("2027-01-12");

    story.post(
        "renewal-forms",
        "{'earlier': [{'from': '2026-12-01', 'people': [], %s}], 'amend': [{'ref': 'ana', 'otherInsurance': true}]}"
            .formatted(wages(3000)));

    assertThat(story.coverage("ana"))
        .containsExactly("MEDICAID 2025-12-01 2026-11-30", "MEDICAID 2027-01-01 null");
    assertThat(story.of("ana", "facts.incomes[0].amount")).startsWith("900");
    JsonPath letter = story.last("CaseDecided");
    assertThat(letter.getString("results.people[0].result")).isEqualTo("APPROVED");
    assertThat(letter.getList("results.people[0].monthsNotCovered.month"))
        .containsExactly("2026-12");
  }

  /** 42 USC 1396a(e)(8). $1,250 is over the SSI rate and under the poverty guideline. */
  @ParameterizedTest
  @CsvSource({"2026-09-15, 2026-10-01", "2026-11-10, 2026-12-01", "2027-01-12, 2027-02-01"})
  void newQmbStartsWithTheMonthAfterTheFormIsDecided(String returnedOn, String start) {
    Story story = withPacket(member(ana(900)));
    if (returnedOn.startsWith("2027")) {
      story.mailPacket().on("2026-10-02").dailyRun().mailClosure();
    }

    story
        .on(returnedOn)
        .post(
            "renewal-forms",
            "{'amend': [{'ref': 'ana', 'disabled': true, 'medicare': true, 'resources': [], 'ssiHistory': {'received': false}, 'incomes': [{'type': 'SOCIAL_SECURITY', 'amount': 1250, 'frequency': 'MONTHLY'}]}]}");

    assertThat(story.coverage("ana"))
        .filteredOn(span -> span.startsWith("QMB"))
        .containsExactly("QMB " + start + " null");
  }

  /** The form reports a raise, and a newer wage file shows that it did not last. */
  @ParameterizedTest
  @CsvSource({"true", "false"})
  void newerIncomeDataCancelsTheClosureWhetherOrNotTheFormCameBack(boolean returned) {
    Story story = withPacket(member(ana(900))).mailPacket().on("2026-09-10");
    if (returned) {
      story.post("renewal-forms", "{%s}".formatted(wages(3000)));
    }
    story.on("2026-10-02").dailyRun().mailClosure();
    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2025-12-01 2026-11-30");

    story.on("2026-11-10").income("ana", 900).dailyRun();

    assertThat(story.coverage("ana")).containsExactly("MEDICAID 2025-12-01 null");
    assertThat(story.of("ana", "renewalDue")).isEqualTo("2027-11-30");
  }

  @Test
  void dataFromBeforeTheFormDoesNotOutweighIt() {
    Story story = withPacket(member(ana(900))).mailPacket().on("2026-09-10");
    story.post("renewal-forms", "{%s}".formatted(wages(3000)));
    story.mailClosure().on("2026-10-05");

    story.post(
        "evidence",
        "{'person': 'ana', 'kind': 'INCOME', 'source': 'State file', 'asOf': '2026-08-31', 'monthlyAmount': 900}");

    assertThat(story.dailyRun().coverage("ana")).containsExactly("MEDICAID 2025-12-01 2026-11-30");
  }

  @Test
  void anUnmailedPacketIsWithdrawnAsSoonAsItsOnlyPersonHasLeft() {
    Story story = withPacket(member(ana(900)));

    story.close("OWN_REQUEST");

    assertThat(story.last("InquiryEnded").getString("requestId"))
        .isEqualTo(story.last("RenewalDue").getString("inquiry.requestId"));
    assertThat(story.renewal("ana")).isEqualTo("OVERTAKEN");
  }

  @Test
  void anExtensionHoldsThroughItsLastDayAndIsThenCleared() {
    Story story = withPacket(member(ana(900)), member(cleo(""))).on("2026-09-15");
    story.post("renewal-forms", "{%s}".formatted(wages(6000)));
    story.on("2027-08-20").change(ana(900));
    story.on("2027-09-01").income("ana", 900).dailyRun();
    assertThat(story.of("cleo", "renewalDue")).isEqualTo("2028-11-30");
    assertThat(story.on("2027-11-30").dailyRun().of("cleo", "extension.through"))
        .isEqualTo("2027-11-30");

    story.on("2027-12-01").dailyRun();

    assertThat(story.of("cleo", "extension")).isNull();
  }

  /** Her raise points to a buy-in for working people with disabilities, which a worker must try. */
  @Test
  void anIgnoredPacketClosesNobodyWhileOtherGroupsAreBeingTried() {
    String disabled =
        "'disabled': true, 'resources': [{'type': 'SAVINGS', 'value': 9000}], 'ssiHistory': {'received': false},";
    Story story = approved("PA", "2025-12-08", member(ana(1200, disabled)));
    story.on("2026-08-20").change(ana(5000, disabled));

    story.on("2026-09-01").dailyRun().mailPacket().on("2026-10-02").dailyRun();
    assertThat(story.get("closures").getList("items")).isEmpty();

    String task =
        Story.ok(story.by("worker").get("/v1/tasks?kind=DECIDE_OTHER_GROUPS&caseId=" + story.id))
            .getString("items[0].id");
    Story.ok(story.by("worker").body("{}").post("/v1/tasks/" + task + "/completion"));
    assertThat(story.dailyRun().get("closures").getList("items")).hasSize(1);
  }

  @Test
  void thePacketShowsWhomEachPersonClaims() {
    Story story =
        withPacket(
            member(ana(900, "'tax': {'files': true, 'claims': ['cleo']},")), member(cleo("")));

    assertThat(story.last("RenewalDue").getList("people[0].tax.dependants")).hasSize(1);
  }

  private static Story withPacket(String... people) {
    return approved("OH", "2025-12-08", people).on("2026-09-01").dailyRun();
  }

  private static String wages(int monthly) {
    return "'amend': [{'ref': 'ana', 'incomes': [{'type': 'WAGES', 'amount': %d, 'frequency': 'MONTHLY'}]}]"
        .formatted(monthly);
  }
}
