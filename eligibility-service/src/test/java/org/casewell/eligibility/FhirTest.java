package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.json;
import static org.casewell.eligibility.Story.member;
import static org.casewell.eligibility.Story.ok;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;

/** What FHIR answers say. FhirIT checks them against the standard. */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class FhirTest {
  @Test
  void aCoverageSearchGivesTheProgramAndCategoryAsClasses() {
    Story story = approved("PA", "2026-04-06", member(ana(900)));
    String search = "/fhir/Coverage?patient=" + story.of("ana", "id");

    JsonPath bundle = ok(story.by("integrator").get(search));

    assertThat(bundle.getList("link.relation")).containsExactly("self");
    assertThat(bundle.getString("entry[0].fullUrl"))
        .endsWith("/fhir/Coverage/" + bundle.getString("entry[0].resource.id"));
    assertThat(bundle.getString("entry[0].resource.type.coding[0].system"))
        .isEqualTo("http://terminology.hl7.org/CodeSystem/v3-ActCode");
    assertThat(
            bundle.getList(
                "entry[0].resource['class'].collect { it.type.coding[0].code + ' ' + it.value }"))
        .containsExactly("plan MEDICAID", "subplan ADULT");
  }

  @Test
  void anEligibilityResponseNamesTheDaysThatAreNotCovered() {
    Story story = approved("PA", "2026-04-06", member(ana(900)));

    assertThat(dispositionFrom(story, "2026-04-01")).isEqualTo("Covered on every day asked about.");
    assertThat(dispositionFrom(story, "2026-03-15"))
        .isEqualTo("Not covered from 2026-03-15 through 2026-03-31.");
  }

  private static String dispositionFrom(Story story, String start) {
    String request =
        "{'resourceType': 'CoverageEligibilityRequest', 'purpose': ['validation'], 'patient': {'reference': 'Patient/%s'}, 'servicedPeriod': {'start': '%s'}}"
            .formatted(story.of("ana", "id"), start);
    return ok(story.by("integrator").body(json(request)).post("/fhir/CoverageEligibilityRequest"))
        .getString("disposition");
  }
}
