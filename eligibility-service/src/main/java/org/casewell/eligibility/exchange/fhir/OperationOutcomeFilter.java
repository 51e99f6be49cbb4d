package org.casewell.eligibility.exchange.fhir;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import org.casewell.platform.problem.Problem;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Rewrites an error from a FHIR route as an OperationOutcome, which FHIR clients expect. */
public class OperationOutcomeFilter {
  @ServerResponseFilter
  public void translate(ContainerRequestContext request, ContainerResponseContext response) {
    if (response.getEntity() instanceof Problem problem
        && request.getUriInfo().getPath().startsWith("/fhir/")) {
      ObjectNode outcome = FhirJson.resource("OperationOutcome");
      outcome
          .putArray("issue")
          .addObject()
          .put("severity", "error")
          .put("code", issueType(problem.status()))
          .put("diagnostics", problem.detail())
          .putObject("details")
          .put("text", problem.code());
      response.getHeaders().putSingle(HttpHeaders.CONTENT_TYPE, FhirJson.MEDIA_TYPE);
      response.setEntity(outcome, null, MediaType.valueOf(FhirJson.MEDIA_TYPE));
    }
  }

  private static String issueType(int status) {
    return switch (status) {
      case 400 -> "invalid";
      case 401 -> "login";
      case 403 -> "forbidden";
      case 404 -> "not-found";
      case 405, 406, 415 -> "not-supported";
      case 413 -> "too-long";
      case 503 -> "transient";
      default -> "processing";
    };
  }
}
