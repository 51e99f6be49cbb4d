package org.casewell.platform.openapi;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.casewell.platform.access.Caller;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.problem.Problem;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;

/** Adds to every operation's description what all routes have in common: roles, headers, errors. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.RUNTIME_STARTUP)
public class Conventions implements OASFilter {
  /** An extension that marks a POST which changes nothing, and so takes no Idempotency-Key. */
  public static final String STORES_NOTHING = "x-stores-nothing";

  @Override
  public PathItem filterPathItem(PathItem path) {
    path.getOperations()
        .forEach(
            (method, operation) -> {
              describeRoles(operation);
              operation.getResponses().removeExtension(STORES_NOTHING);
              describeErrors(operation);
              header(
                  operation,
                  Caller.BUSINESS_DATE,
                  "Sets today for this request and its events. Refused in production.",
                  text().format("date"));
              if (method == PathItem.HttpMethod.POST
                  && (operation.getExtensions() == null
                      || !operation.getExtensions().containsKey(STORES_NOTHING))) {
                header(
                    operation,
                    Idempotent.HEADER,
                    "Makes a retry safe for 30 days: the same key and body give the first answer again.",
                    text().maxLength(255));
                error(
                    operation,
                    409,
                    "REQUEST_IN_PROGRESS",
                    "The first request with this Idempotency-Key is still running.");
                error(
                    operation,
                    422,
                    "IDEMPOTENCY_KEY_REUSED",
                    "This Idempotency-Key was used for a different request.");
              }
            });
    return path;
  }

  /** A nullable reference is written as "it or null"; a type beside that would forbid the null. */
  @Override
  public Schema filterSchema(Schema schema) {
    return schema.getAnyOf() == null ? schema : schema.type(null);
  }

  private static void describeRoles(Operation operation) {
    String roles =
        operation.getSecurity().stream()
            .flatMap(requirement -> requirement.getSchemes().values().stream())
            .flatMap(List::stream)
            .distinct()
            .collect(joining(", "));
    operation.setDescription(
        (requireNonNullElse(operation.getDescription(), "") + "\n\nRoles: " + roles + ".").strip());
  }

  private static void describeErrors(Operation operation) {
    List<Parameter> parameters = requireNonNullElse(operation.getParameters(), List.of());
    List.of("400", "401", "403").forEach(operation.getResponses()::removeAPIResponse);
    error(operation, 400, "INVALID_INPUT", "The input is wrong; errors lists every fault.");
    error(operation, 401, "UNAUTHENTICATED", "There is no valid bearer token.");
    error(
        operation,
        403,
        "FORBIDDEN",
        "The token has none of this route's roles, or its scope does not allow this.");
    if (parameters.stream().anyMatch(parameter -> parameter.getIn() == Parameter.In.PATH)) {
      error(operation, 404, "NOT_FOUND", "There is no such record in the token's scope.");
    }
    if (parameters.stream()
        .anyMatch(parameter -> parameter.getName().equals(HttpHeaders.IF_MATCH))) {
      error(operation, 412, "PRECONDITION_FAILED", "If-Match does not name the current version.");
    }
    if (operation.getRequestBody() != null) {
      error(operation, 413, "TOO_LARGE", "The body is over its limit, which for JSON is 1 MB.");
      error(
          operation,
          415,
          "UNSUPPORTED_MEDIA_TYPE",
          "The Content-Type is not one that this route takes.");
    }
    error(
        operation,
        429,
        "TOO_MANY_REQUESTS",
        "The user is past the rate limit, or other large files are being imported; Retry-After says how long to wait.");
    error(
        operation,
        503,
        "UNAVAILABLE",
        "The database is out of reach, or other work is holding the record; try again.");
    operation
        .getResponses()
        .getAPIResponses()
        .forEach(
            (status, response) -> {
              if (status.startsWith("4") && response.getContent() == null) {
                String[] codeAndDetail = response.getDescription().split(": ", 2);
                problemContent(
                    response, Integer.parseInt(status), codeAndDetail[0], codeAndDetail[1]);
              }
            });
  }

  /** Adds a code to the status, beside any that the route describes itself. */
  private static void error(Operation operation, int status, String code, String detail) {
    APIResponse response = operation.getResponses().getAPIResponse(String.valueOf(status));
    if (response == null) {
      response = OASFactory.createAPIResponse().description(code + ": " + detail);
      problemContent(response, status, code, detail);
      operation.getResponses().addAPIResponse(String.valueOf(status), response);
    } else {
      response.setDescription(response.getDescription() + "\n\n" + code + ": " + detail);
    }
  }

  private static void problemContent(APIResponse response, int status, String code, String detail) {
    Problem problem = Problem.of(status, code, detail);
    var example =
        new TreeMap<String, Object>(
            Map.of(
                "type",
                problem.type(),
                "title",
                problem.title(),
                "status",
                status,
                "code",
                code,
                "detail",
                detail));
    if (status == 400) {
      example.put(
          "errors",
          List.of(new TreeMap<>(Map.of("field", "address.zip", "message", "is required"))));
    }
    response.setContent(
        OASFactory.createContent()
            .addMediaType(
                Problem.MEDIA_TYPE,
                OASFactory.createMediaType()
                    .schema(OASFactory.createSchema().ref("#/components/schemas/Problem"))
                    .example(example)));
  }

  private static void header(Operation operation, String name, String description, Schema schema) {
    operation.addParameter(
        OASFactory.createParameter()
            .in(Parameter.In.HEADER)
            .name(name)
            .description(description)
            .schema(schema));
  }

  private static Schema text() {
    return OASFactory.createSchema().addType(Schema.SchemaType.STRING);
  }
}
