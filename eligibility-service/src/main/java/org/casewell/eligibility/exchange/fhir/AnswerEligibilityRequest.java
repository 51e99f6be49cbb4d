package org.casewell.eligibility.exchange.fhir;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.coverage.CoverageSpan;
import org.casewell.eligibility.core.coverage.PlanDescriptions;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.deciding.spenddown.SpendDown;
import org.casewell.eligibility.exchange.inquiry.Enrollee;
import org.casewell.eligibility.exchange.inquiry.LookUpEnrollee;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;
import org.casewell.rules.enrollment.CoveredDays;

/**
 * Tells a FHIR client whether a patient is covered on some days. The request is not stored, so the
 * response carries a copy of it.
 */
@Singleton
class AnswerEligibilityRequest {
  private static final Set<String> PURPOSES =
      Set.of("auth-requirements", "benefits", "discovery", "validation");

  private final LookUpEnrollee enrollees;

  AnswerEligibilityRequest(LookUpEnrollee enrollees) {

    this.enrollees = enrollees;
  }

  ObjectNode answer(JsonNode body, Actor actor) {
    if (!body.path("resourceType").asText().equals("CoverageEligibilityRequest")) {
      throw Refusal.invalid("resourceType", "must be CoverageEligibilityRequest");
    }
    List<String> purposes =
        body.path("purpose").valueStream().map(JsonNode::asText).distinct().toList();
    if (purposes.isEmpty() || !PURPOSES.containsAll(purposes)) {
      throw Refusal.invalid(
          "purpose", "must list auth-requirements, benefits, discovery or validation");
    }
    LocalDate first =
        day(body, "/servicedDate")
            .or(() -> day(body, "/servicedPeriod/start"))
            .orElse(actor.today());
    LocalDate last =
        day(body, "/servicedPeriod/end")
            .orElse(body.has("servicedPeriod") ? Dates.later(first, actor.today()) : first);
    if (last.isBefore(first)) {
      throw Refusal.invalid("servicedPeriod.end", "is before its start");
    }
    Enrollee enrollee =
        enrollees.read(patientOf(body.path("patient"), actor), "fhir.inquired", actor);

    ObjectNode response =
        FhirJson.resource("CoverageEligibilityResponse").put("outcome", "complete");
    ObjectNode request = FhirJson.resource("CoverageEligibilityRequest").put("id", "request");
    for (ObjectNode one : List.of(request, response)) {
      one.put("status", "active")
          .put("created", actor.today().toString())
          .set("servicedPeriod", FhirJson.period(first, last));
      purposes.forEach(one.putArray("purpose")::add);
      one.putObject("patient").put("reference", "Patient/" + enrollee.person().id());
      one.putObject("insurer").put("display", "Medicaid and CHIP agency");
    }
    for (JsonNode identifier : body.path("identifier")) {
      String value = identifier.path("value").asText();
      if (!value.isBlank()) {
        ObjectNode echoed = request.putArray("identifier").addObject().put("value", value);
        if (identifier.path("system").isTextual()) {
          echoed.set("system", identifier.get("system"));
        }
        break;
      }
    }
    response.putArray("contained").add(request);
    response.putObject("request").put("reference", "#request");
    return withCoverage(response, enrollee, first, last);
  }

  private static ObjectNode withCoverage(
      ObjectNode response, Enrollee enrollee, LocalDate first, LocalDate last) {
    for (CoverageSpan span : enrollee.spansIn(first, last)) {
      ObjectNode insurance = response.withArray("insurance").addObject().put("inforce", true);
      insurance
          .putObject("coverage")
          .put("reference", "Coverage/" + span.id())
          .put("display", PlanDescriptions.name(span.days().program(), span.state()));
      insurance.set("benefitPeriod", FhirJson.period(span.days().start(), span.days().end()));
    }
    var sentences = new StringJoiner(" ").setEmptyValue("Covered on every day asked about.");
    for (CoveredDays gap : enrollee.gapsIn(first, last)) {
      sentences.add("Not covered from " + gap.start() + " through " + gap.end() + ".");
    }
    for (SpendDown period : enrollee.spendDownsIn(first, last)) {
      String days = period.start() + " through " + period.end();
      sentences.add("$" + period.remaining() + " is left of the spend-down for " + days + ".");
    }
    return response.put("disposition", sentences.toString());
  }

  private Individual patientOf(JsonNode reference, Actor actor) {
    String stateId = reference.at("/identifier/value").asText();
    if (stateId.isEmpty() && reference.path("reference").asText().isEmpty()) {
      throw Refusal.invalid("patient", "needs a reference, or an identifier with the state ID");
    }
    if (!reference.has("reference")
        && !reference
            .at("/identifier/system")
            .asText(FhirJson.STATE_ID)
            .equals(FhirJson.STATE_ID)) {
      throw Refusal.invalid("patient.identifier.system", "must be " + FhirJson.STATE_ID);
    }
    return (reference.has("reference")
            ? FhirJson.personIn(reference.path("reference").asText())
                .flatMap(person -> enrollees.withId(person, actor))
            : enrollees.withStateId(stateId.replace("\0", ""), actor))
        .orElseThrow(() -> Refusal.notFound("patient"));
  }

  private static Optional<LocalDate> day(JsonNode body, String pointer) {
    String text = body.at(pointer).asText();
    try {
      return body.at(pointer).isMissingNode()
          ? Optional.empty()
          : Optional.of(
              LocalDate.parse(
                  text.matches("\\d{4}-\\d\\d-\\d\\d(T.*)?") ? text.substring(0, 10) : ""));
    } catch (DateTimeParseException e) {
      throw Refusal.invalid(
          pointer.substring(1).replace('/', '.'), "must be a whole date, such as 2026-06-15");
    }
  }
}
