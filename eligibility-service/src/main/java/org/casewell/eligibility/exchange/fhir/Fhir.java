package org.casewell.eligibility.exchange.fhir;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.casewell.eligibility.core.coverage.CoverageSpan;
import org.casewell.eligibility.core.coverage.PlanDescriptions;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.rules.enrollment.CoverageProgram;
import org.jspecify.annotations.Nullable;

/** Casewell's records as FHIR R4 resources. */
final class Fhir {
  static final String MEDIA_TYPE = "application/fhir+json";
  static final String STATE_ID = "urn:casewell:state-id";
  private static final Pattern ID =
      Pattern.compile("(?:^|Patient/)(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})$");

  private Fhir() {}

  /** The id in a reference, which may be bare, relative or absolute. */
  static Optional<UUID> idIn(String reference) {
    return ID.matcher(reference)
        .results()
        .findFirst()
        .map(found -> UUID.fromString(found.group(1)));
  }

  static ObjectNode resource(String type) {
    return JsonNodeFactory.instance.objectNode().put("resourceType", type);
  }

  static ObjectNode patient(Individual person) {
    ObjectNode patient =
        resource("Patient")
            .put("id", person.id().toString())
            .put("active", person.mergedInto() == null)
            .put("birthDate", person.birthDate().toString())
            .put(
                "gender",
                person.sex() == null ? "unknown" : person.sex().name().toLowerCase(Locale.ROOT));
    patient
        .putArray("identifier")
        .addObject()
        .put("system", STATE_ID)
        .put("value", person.stateId());
    patient
        .putArray("name")
        .addObject()
        .put("family", person.name().family())
        .putArray("given")
        .add(person.name().given());
    Optional.ofNullable(person.dateOfDeath())
        .ifPresent(died -> patient.put("deceasedDateTime", died.toString()));
    Optional.ofNullable(person.mergedInto())
        .ifPresent(
            other ->
                patient
                    .putArray("link")
                    .addObject()
                    .put("type", "replaced-by")
                    .putObject("other")
                    .put("reference", "Patient/" + other));
    return patient;
  }

  /** A span that another has replaced is cancelled. */
  static ObjectNode coverage(CoverageSpan span, Individual person, boolean current) {
    CoverageProgram program = span.days().program();
    ObjectNode coverage =
        resource("Coverage")
            .put("id", span.id().toString())
            .put("status", current ? "active" : "cancelled")
            .put("subscriberId", person.stateId());
    coverage
        .putObject("type")
        .put("text", PlanDescriptions.name(program, span.state()))
        .putArray("coding")
        .addObject()
        .put("system", "http://terminology.hl7.org/CodeSystem/v3-ActCode")
        .put("code", "SUBSIDIZ");
    coverage.putObject("beneficiary").put("reference", "Patient/" + person.id());
    coverage.set("period", period(span.days().start(), span.days().end()));
    coverage
        .putArray("payor")
        .addObject()
        .put("display", span.state() + " Medicaid and CHIP agency");
    ArrayNode classes = coverage.putArray("class");
    coded(
        classes.addObject().put("value", program.name()).putObject("type"),
        "coverage-class",
        "plan");
    coded(
        classes.addObject().put("value", span.days().category().name()).putObject("type"),
        "coverage-class",
        "subplan");
    return coverage;
  }

  static ObjectNode bundle(List<ObjectNode> found, Options options, UriInfo uri) {
    ObjectNode bundle = resource("Bundle").put("type", "searchset").put("total", found.size());
    bundle
        .putArray("link")
        .addObject()
        .put("relation", "self")
        .put("url", uri.getRequestUri().toString());
    List<ObjectNode> page = found.stream().skip(options.first()).limit(options.most()).toList();
    if (!page.isEmpty() && options.first() + page.size() < found.size()) {
      bundle
          .withArray("link")
          .addObject()
          .put("relation", "next")
          .put(
              "url",
              uri.getRequestUriBuilder()
                  .replaceQueryParam("_offset", options.first() + page.size())
                  .build()
                  .toString());
    }
    for (ObjectNode resource : page) {
      ObjectNode entry =
          bundle
              .withArray("entry")
              .addObject()
              .put(
                  "fullUrl",
                  uri.getBaseUri()
                      .resolve(
                          "/fhir/"
                              + resource.get("resourceType").asText()
                              + "/"
                              + resource.get("id").asText())
                      .toString());
      entry.set("resource", resource);
      entry.putObject("search").put("mode", "match");
    }
    return bundle;
  }

  static ObjectNode period(LocalDate start, @Nullable LocalDate end) {
    ObjectNode period = JsonNodeFactory.instance.objectNode().put("start", start.toString());
    return end == null ? period : period.put("end", end.toString());
  }

  static void coded(ObjectNode concept, String system, String code) {
    concept
        .putArray("coding")
        .addObject()
        .put("system", "http://terminology.hl7.org/CodeSystem/" + system)
        .put("code", code);
  }
}
