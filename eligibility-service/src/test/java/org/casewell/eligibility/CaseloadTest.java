package org.casewell.eligibility;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ok;
import static org.casewell.testing.Client.as;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.UUID;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class CaseloadTest {
  private static final String HEADER =
      "Case,Person,State,Applied On,Line 1,City,ZIP,Given,Family,Birth Date,Citizenship,Parents,Monthly Wages,Program,Category,Start,End,Renewal Due\n";
  private static final String FAMILY =
      """
    K,K-1,NH,12/8/2025,1 Oak Road,Keene,3431,Ida,K,4/2/1990,citizen,,$900.00,Medicaid,adult,12/1/2025,999999,11/30/2026
    K,K-2,NH,12/8/2025,1 Oak Road,Keene,3431,Jo,K,2/10/2017,citizen,K-1,,CHIP,child,1/1/2025,11/30/2025,
    K,K-2,NH,12/8/2025,1 Oak Road,Keene,3431,Jo,K,2/10/2017,citizen,K-1,,Medicaid,child,12/1/2025,,11/30/2026
    """;

  @Test
  void aDryRunStoresNothingARepeatAddsNothingAndTheRenewalComesOnTime() {
    String file = HEADER + family();

    assertThat(send(file, true).getList("rows.status")).containsOnly("IMPORTED");
    JsonPath stored = send(file, false);
    assertThat(stored.getList("rows.status")).containsOnly("IMPORTED");
    assertThat(send(file, false).getList("rows.status")).containsOnly("ALREADY_IMPORTED");

    Story story = Story.existing(stored.getString("rows[0].caseId"), "2026-09-01");
    String mother = story.get("").getString("people[0].ref");
    assertThat(story.get("").getString("address.zip")).isEqualTo("03431");
    assertThat(story.coverage(story.get("").getString("people[1].ref")))
        .containsExactly("CHIP 2025-01-01 2025-11-30", "MEDICAID 2025-12-01 null");
    assertThat(story.income(mother, 900).dailyRun().get("").getList("people.renewalDue"))
        .containsOnly("2027-11-30");
  }

  @ParameterizedTest
  @CsvSource({
    "'999999,11/30/2026', '999999,', renewalDue",
    "2/10/2017, 2/10/17, case",
    "11/30/2025, 12/1/2025, line 4",
    "'citizen,,$', 'citizen,nobody,$', people[0].parents[0]"
  })
  void aFaultKeepsItsWholeCaseOutAndNoOther(String right, String wrong, String field) {
    JsonPath result = send(HEADER + family().replace(right, wrong) + family(), false);

    assertThat(result.getList("rows.status"))
        .containsExactly("INVALID", "INVALID", "INVALID", "IMPORTED", "IMPORTED", "IMPORTED");
    assertThat(result.getString("rows[0].errors[0].field")).isEqualTo(field);
  }

  @ParameterizedTest
  @CsvSource({"2026-09-20", "2026-12-10"})
  void aLetterThatOnlyRenewsEnclosesNoCardWhetherTheFormIsInTimeOrLate(String returnedOn) {
    SentEvents.keep();
    Story story =
        Story.existing(send(HEADER + family(), false).getString("rows[0].caseId"), "2026-09-01");
    story.dailyRun().mailPacket();
    if (returnedOn.startsWith("2026-12")) {
      story.on("2026-10-02").dailyRun().mailClosure();
    }

    story.on(returnedOn).post("renewal-forms", "{}");

    assertThat(story.last("CaseDecided").getList("results.people.result")).containsOnly("RENEWED");
    assertThat(story.last("CaseDecided").getList("results.enclosures")).isEmpty();
  }

  @Test
  void anExportIsKnownHereAndImportsElsewhereAsTheSameCase() {
    Story story =
        Story.existing(send(HEADER + family(), false).getString("rows[0].caseId"), "2026-06-01");
    String number = story.get("").getString("caseNumber");
    String export =
        story
            .by("admin")
            .get("/v1/caseload?state=NH")
            .asString()
            .lines()
            .filter(line -> line.startsWith("case,") || line.startsWith(number))
            .collect(joining("\n"));

    assertThat(send(export, false).getList("rows.status"))
        .hasSize(3)
        .containsOnly("ALREADY_IMPORTED");
    Story copy =
        Story.existing(
            send(export.replace(number, "X" + number), false).getString("rows[0].caseId"),
            "2026-06-01");
    for (String field :
        List.of(
            "people.facts.incomes",
            "people.facts.parents",
            "people.renewalDue",
            "people.standing",
            "address")) {
      assertThat(copy.get("").getString(field)).isEqualTo(story.get("").getString(field));
    }
  }

  @Test
  void aKeyThatIsSomeoneElsesIsRefusedInADryRunToo() {
    String first = family().lines().findFirst().orElseThrow();
    String second =
        "X" + first.replace("Ida", "Zed").replace("12/1/2025,999999", "1/1/2025,6/30/2025");

    assertThat(send(HEADER + first + "\n" + second, true).getList("rows.status"))
        .containsExactly("IMPORTED", "INVALID");
    send(HEADER + first, false);
    assertThat(send(HEADER + second, false).getString("rows[0].errors[0].message"))
        .contains("someone else");
    assertThat(
            send(HEADER + first.replace("-1,NH", "-9,NH"), false)
                .getString("rows[0].errors[0].message"))
        .contains("not on case");
  }

  private static String family() {
    return FAMILY.replaceAll("\\bK\\b", "k" + UUID.randomUUID());
  }

  private static JsonPath send(String file, boolean dryRun) {
    return ok(
        as("admin")
            .header("Business-Date", "2026-06-01")
            .contentType("text/csv")
            .body(file)
            .post("/v1/caseload/imports?dryRun=" + dryRun));
  }
}
