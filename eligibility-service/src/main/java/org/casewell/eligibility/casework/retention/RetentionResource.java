package org.casewell.eligibility.casework.retention;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.CommitsInParts;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.policy.State;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The route that deletes old cases, or shows which it would delete. */
@Path("/v1/retention-runs")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.ADMIN)
@Tag(name = "Retention", description = "Deleting old cases, and holding those that must be kept.")
public class RetentionResource {
  /** A retention run to make. */
  @Schema(description = "A retention run to make.")
  public record NewRetentionRun(
      @NotNull @Schema(description = "The state whose cases to look at.") State state,
      @NotNull @Schema(description = "True lists the cases and deletes nothing.") Boolean dryRun,
      @Pattern(regexp = "\\d{1,18}", message = "must be the next of an earlier answer")
          @Schema(description = "The next of the answer before.")
          @Nullable String cursor) {}

  private final DeleteOldCases deleteOldCases;
  private final Caller caller;

  RetentionResource(DeleteOldCases deleteOldCases, Caller caller) {
    this.deleteOldCases = deleteOldCases;
    this.caller = caller;
  }

  @POST
  @Idempotent
  @CommitsInParts
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Delete old cases, or list them",
      description =
          "Takes up to 1,000 cases that have been inactive for longer than the state's retention.years. Their letters are deleted too. This cannot be undone.")
  @APIResponse(
      responseCode = "200",
      description = "The cases were looked at.",
      content = @Content(schema = @Schema(implementation = RetentionRun.class)))
  @APIResponse(
      responseCode = "422",
      description = "RETENTION_OFF: The state's policy keeps every case.")
  public Response runRetention(NewRetentionRun asked) {
    return Response.ok(
            deleteOldCases.run(
                asked.state(),
                asked.dryRun(),
                Long.parseLong(requireNonNullElse(asked.cursor(), "0")),
                caller.actor()))
        .build();
  }
}
