package org.casewell.eligibility.triggers.dailyrun;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Starts and shows daily runs. */
@Path("/v1/daily-runs")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.ADMIN)
@Tag(name = "Daily runs", description = "What the calendar brings. One is scheduled each day.")
public class DailyRunResource {
  @Schema(description = "A run to start.")
  public record NewDailyRun(
      @Schema(description = "Only this case; all when omitted.") @Nullable CaseId caseId) {}

  private final PerformDailyRun performDailyRun;
  private final DailyRunRepository runs;
  private final Caller caller;

  DailyRunResource(PerformDailyRun performDailyRun, DailyRunRepository runs, Caller caller) {
    this.performDailyRun = performDailyRun;
    this.runs = runs;
    this.caller = caller;
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Start a daily run",
      description = "For one case it has finished on return. Running twice does nothing twice.")
  @APIResponse(
      responseCode = "201",
      description = "The run.",
      content = @Content(schema = @Schema(implementation = DailyRun.class)))
  public Response startDailyRun(NewDailyRun asked) {
    DailyRun run = performDailyRun.start(asked.caseId(), caller.actor());
    return Response.status(Response.Status.CREATED)
        .header(HttpHeaders.LOCATION, "/v1/daily-runs/" + run.id())
        .entity(run)
        .build();
  }

  @GET
  @Operation(summary = "List daily runs, oldest first")
  public Page<DailyRun> listDailyRuns(@BeanParam PageRequest page) {
    return runs.list(caller.actor().scope(), page);
  }

  @GET
  @Path("/{runId}")
  @Operation(summary = "Read a daily run's progress")
  public DailyRun getDailyRun(@PathParam("runId") @Parameter(description = "The run.") UUID runId) {
    return runs.get(runId, caller.actor().scope());
  }
}
