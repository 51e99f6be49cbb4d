package org.casewell.eligibility.exchange.fhir;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.coverage.CoverageSpan;
import org.casewell.eligibility.core.coverage.PlanDescriptions;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.rules.enrollment.CoverageProgram;
import org.jspecify.annotations.Nullable;

/** Turns people, coverage and search results into the JSON of FHIR R4 resources. */
final class FhirJson {
  static final String MEDIA_TYPE = "application/fhir+json";
  static final String STATE_ID = "urn:casewell:state-id";
  private static final Pattern ID =
      Pattern.compile("(?:^|Patient/)(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})$");

  private FhirJson() {}

  /** The id in a reference, which may be bare, relative or absolute. */
  static Optional<UUID> idIn(String reference) {
    return ID.matcher(reference)
        .results()
        .findFirst()
        .map(found -> UUID.fromString(found.group(1)));
  }

  static Optional<PersonId> personIn(String reference) {
    return idIn(reference).map(PersonId::new);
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
    if (person.mergedInto() != null) {
      ObjectNode link = patient.putArray("link").addObject().put("type", "replaced-by");
      link.putObject("other").put("reference", "Patient/" + person.mergedInto());
    }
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
    ObjectNode type =
        coverage.putObject("type").put("text", PlanDescriptions.name(program, span.state()));
    coded(type, "v3-ActCode", "SUBSIDIZ");
    coverage.putObject("beneficiary").put("reference", "Patient/" + person.id());
    coverage.set("period", period(span.days().start(), span.days().end()));
    coverage
        .putArray("payor")
        .addObject()
        .put("display", span.state() + " Medicaid and CHIP agency");
    addClass(coverage, "plan", program.name());
    addClass(coverage, "subplan", span.days().category().name());
    return coverage;
  }

  static ObjectNode bundle(List<ObjectNode> found, FhirOptions options, UriInfo uri) {
    ObjectNode bundle = resource("Bundle").put("type", "searchset").put("total", found.size());
    addLink(bundle, "self", uri.getRequestUri());
    List<ObjectNode> page = found.stream().skip(options.first()).limit(options.most()).toList();
    int next = options.first() + page.size();
    if (!page.isEmpty() && next < found.size()) {
      addLink(
          bundle, "next", uri.getRequestUriBuilder().replaceQueryParam("_offset", next).build());
    }
    for (ObjectNode resource : page) {
      String path = resource.get("resourceType").asText() + "/" + resource.get("id").asText();
      ObjectNode entry = bundle.withArray("entry").addObject();
      entry.put("fullUrl", uri.getBaseUri().resolve("/fhir/" + path).toString());
      entry.set("resource", resource);
      entry.putObject("search").put("mode", "match");
    }
    return bundle;
  }

  static ObjectNode period(LocalDate start, @Nullable LocalDate end) {
    ObjectNode period = JsonNodeFactory.instance.objectNode().put("start", start.toString());
    return end == null ? period : period.put("end", end.toString());
  }

  private static void addClass(ObjectNode coverage, String kind, String value) {
    ObjectNode added = coverage.withArray("class").addObject().put("value", value);
    coded(added.putObject("type"), "coverage-class", kind);
  }

  private static void addLink(ObjectNode bundle, String relation, URI url) {
    bundle.withArray("link").addObject().put("relation", relation).put("url", url.toString());
  }

  private static void coded(ObjectNode concept, String system, String code) {
    concept
        .putArray("coding")
        .addObject()
        .put("system", "http://terminology.hl7.org/CodeSystem/" + system)
        .put("code", code);
  }
}
