package org.casewell.platform.problem;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** An RFC 9457 problem document. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(description = "An error, as RFC 9457 describes it.")
public record Problem(
    @Schema(description = "The code as a URI.", examples = "urn:casewell:problem:INVALID_INPUT")
        String type,
    @Schema(description = "The name of the HTTP status.", examples = "Bad Request") String title,
    @Schema(description = "The HTTP status.", examples = "400") int status,
    @Schema(description = "A stable name for this kind of error.", examples = "INVALID_INPUT")
        String code,
    @Schema(
            description = "What went wrong, for a person to read.",
            examples = "people[1].birthDate is required")
        String detail,
    @Schema(description = "With status 400, every fault found, up to 200.")
        @Nullable List<Fault> errors) {
  public static final String MEDIA_TYPE = "application/problem+json";
  public static final int MAX_FAULTS = 200;

  public static Problem of(int status, String code, String detail) {
    return of(status, code, detail, null);
  }

  static Problem of(int status, String code, String detail, @Nullable List<Fault> errors) {
    Response.Status known = Response.Status.fromStatusCode(status);
    String title = known != null ? known.getReasonPhrase() : "Unprocessable Content";
    return new Problem("urn:casewell:problem:" + code, title, status, code, detail, errors);
  }

  public Response.ResponseBuilder response() {
    return Response.status(status).type(MEDIA_TYPE).entity(this);
  }
}
