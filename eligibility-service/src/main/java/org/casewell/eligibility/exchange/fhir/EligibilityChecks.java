package org.casewell.eligibility.exchange.fhir;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.coverage.CoverageSpan;
import org.casewell.eligibility.core.coverage.PlanDescriptions;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.eligibility.exchange.inquiry.Enrollee;
import org.casewell.eligibility.exchange.inquiry.EnrolleeLookup;
import org.casewell.platform.access.Actor;
import org.casewell.platform.problem.Refusal;

/** Answers a CoverageEligibilityRequest. The request is not stored, so the response contains it. */
@Singleton
class EligibilityChecks {
  private static final Set<String> PURPOSES =
      Set.of("auth-requirements", "benefits", "discovery", "validation");

  private final PersonRepository people;
  private final EnrolleeLookup enrollees;

  EligibilityChecks(PersonRepository people, EnrolleeLookup enrollees) {
    this.people = people;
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
    Enrollee enrollee = enrollees.read(patientOf(body.path("patient")), "fhir.inquired", actor);

    ObjectNode response = Fhir.resource("CoverageEligibilityResponse").put("outcome", "complete");
    ObjectNode request = Fhir.resource("CoverageEligibilityRequest").put("id", "request");
    for (ObjectNode one : List.of(request, response)) {
      one.put("status", "active")
          .put("created", actor.today().toString())
          .set("servicedPeriod", Fhir.period(first, last));
      purposes.forEach(one.putArray("purpose")::add);
      one.putObject("patient").put("reference", "Patient/" + enrollee.person().id());
      one.putObject("insurer").put("display", "Medicaid and CHIP agency");
    }
    body.path("identifier")
        .valueStream()
        .filter(identifier -> !identifier.path("value").asText().isBlank())
        .limit(1)
        .forEach(
            identifier -> {
              ObjectNode echoed =
                  request
                      .putArray("identifier")
                      .addObject()
                      .put("value", identifier.path("value").asText());
              if (identifier.path("system").isTextual()) {
                echoed.set("system", identifier.get("system"));
              }
            });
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
      insurance.set("benefitPeriod", Fhir.period(span.days().start(), span.days().end()));
    }
    Stream<String> gaps =
        enrollee.gapsIn(first, last).stream()
            .map(gap -> "Not covered from " + gap.start() + " through " + gap.end() + ".");
    Stream<String> spendDowns =
        enrollee.spendDownsIn(first, last).stream()
            .map(
                period ->
                    "$"
                        + period.remaining()
                        + " is left of the spend-down for "
                        + period.start()
                        + " through "
                        + period.end()
                        + ".");
    String said = Stream.concat(gaps, spendDowns).collect(joining(" "));
    return response.put("disposition", said.isEmpty() ? "Covered on every day asked about." : said);
  }

  private Individual patientOf(JsonNode reference) {
    String stateId = reference.at("/identifier/value").asText();
    if (stateId.isEmpty() && reference.path("reference").asText().isEmpty()) {
      throw Refusal.invalid("patient", "needs a reference, or an identifier with the state ID");
    }
    if (!reference.has("reference")
        && !reference.at("/identifier/system").asText(Fhir.STATE_ID).equals(Fhir.STATE_ID)) {
      throw Refusal.invalid("patient.identifier.system", "must be " + Fhir.STATE_ID);
    }
    return (reference.has("reference")
            ? Fhir.idIn(reference.path("reference").asText()).flatMap(people::current)
            : enrollees.withStateId(stateId.replace("\0", "")))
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
