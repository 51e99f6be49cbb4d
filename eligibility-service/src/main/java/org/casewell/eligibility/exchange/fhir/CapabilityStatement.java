package org.casewell.eligibility.exchange.fhir;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import java.util.List;

/** Builds the answer to {@code /fhir/metadata}, which lists what the FHIR routes support. */
final class CapabilityStatement {
  private CapabilityStatement() {}

  static ObjectNode statement(LocalDate today, UriInfo uri) {
    ObjectNode statement =
        FhirJson.resource("CapabilityStatement")
            .put("status", "active")
            .put("date", today.toString())
            .put("kind", "instance")
            .put("fhirVersion", "4.0.1");
    statement
        .putObject("implementation")
        .put("description", "Casewell eligibility-service")
        .put("url", uri.getBaseUri().resolve("/fhir").toString());
    statement.putArray("format").add("json");
    ObjectNode rest = statement.putArray("rest").addObject().put("mode", "server");
    rest.putObject("security").put("description", "A bearer token with the role integrator.");
    ArrayNode resources = rest.putArray("resource");
    searchable(
        resources.addObject().put("type", "Patient"),
        List.of(
            "_id token", "identifier token", "family string", "given string", "birthdate date"));
    searchable(
        resources.addObject().put("type", "Coverage"),
        List.of("beneficiary reference", "patient reference"));
    resources
        .addObject()
        .put("type", "CoverageEligibilityRequest")
        .putArray("operation")
        .addObject()
        .put("name", "submit")
        .put(
            "definition",
            "http://hl7.org/fhir/OperationDefinition/CoverageEligibilityRequest-submit");
    return statement;
  }

  private static void searchable(ObjectNode resource, List<String> parameters) {
    List.of("read", "search-type")
        .forEach(code -> resource.withArray("interaction").addObject().put("code", code));
    for (String parameter : parameters) {
      String[] parts = parameter.split(" ", 2);
      resource.withArray("searchParam").addObject().put("name", parts[0]).put("type", parts[1]);
    }
  }
}
