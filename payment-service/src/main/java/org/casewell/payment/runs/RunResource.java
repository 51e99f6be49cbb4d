package org.casewell.payment.runs;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.casewell.payment.children.ChildRepository;
import org.casewell.payment.children.ChildScope;
import org.casewell.payment.edits.Dcn;
import org.casewell.payment.edits.Dvn;
import org.casewell.platform.access.Actor;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.access.Scope;
import org.casewell.platform.idempotency.CommitsInParts;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.ExampleObject;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The routes that start a run at once, and show runs. */
@Path("/v1/runs")
@Produces(APPLICATION_JSON)
@RolesAllowed({Roles.ADMIN, Roles.CENTRAL_OFFICE})
@Tag(
    name = "Runs",
    description = "The overnight edits and the pay run. Both are scheduled, and safe to run twice.")
public class RunResource {
  private static final Duration WAIT = Duration.ofSeconds(20);

  /** A run to start now. */
  @Schema(description = "A run to start now. It takes every waiting payment, whatever its date.")
  public record RunRequest(
      @NotNull @Schema(description = "Which run.", examples = "OVERNIGHT") RunKind kind,
      @Pattern(regexp = Dcn.PATTERN, message = Dcn.RULE)
          @Schema(description = "For OVERNIGHT, only this child's payments.")
          @Nullable String dcn,
      @Pattern(regexp = Dvn.PATTERN, message = Dvn.RULE)
          @Schema(description = "For PAY, only this vendor's payments.")
          @Nullable String dvn) {

    @Nullable String onlyFor() {
      if ((kind == RunKind.PAY ? dcn : dvn) != null) {
        throw Refusal.invalid(kind == RunKind.PAY ? "dcn" : "dvn", "is not for a run of this kind");
      }
      return kind == RunKind.PAY ? dvn : dcn;
    }
  }

  private final RunRepository runs;
  private final ExecuteRun executeRun;
  private final ChildRepository children;
  private final Caller caller;

  RunResource(RunRepository runs, ExecuteRun executeRun, ChildRepository children, Caller caller) {
    this.children = children;
    this.runs = runs;
    this.executeRun = executeRun;
    this.caller = caller;
  }

  @POST
  @Idempotent
  @CommitsInParts
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Start a run",
      description = "Answers when it has finished, or after 20 seconds with the status RUNNING.")
  @APIResponse(
      responseCode = "201",
      description = "The run.",
      content = @Content(schema = @Schema(implementation = Run.class)))
  public Response startRun(
      @RequestBody(
              content =
                  @Content(
                      schema = @Schema(implementation = RunRequest.class),
                      examples =
                          @ExampleObject(
                              name = "The overnight edits",
                              value = "{\"kind\": \"OVERNIGHT\"}")))
          RunRequest request) {
    Actor actor = caller.actor();
    String onlyFor = request.onlyFor();
    requireScope(request, actor.scope());
    Run run = runs.start(request.kind(), actor.today(), false, onlyFor, actor).orElseThrow();
    executeRun.work(run, WAIT);
    return Response.status(Response.Status.CREATED)
        .header(HttpHeaders.LOCATION, "/v1/runs/" + run.id())
        .entity(runs.load(run.id()))
        .build();
  }

  @GET
  @Operation(summary = "List runs, oldest first")
  public Page<Run> listRuns(
      @QueryParam("kind") @Parameter(description = "Only this kind.") @Nullable RunKind kind,
      @QueryParam("date") @Parameter(description = "Only those for this day.")
          @Nullable LocalDate date,
      @BeanParam PageRequest page) {
    return runs.search(kind, date, page, caller.actor());
  }

  @GET
  @Path("/{id}")
  @Operation(summary = "Read a run")
  public Run getRun(@PathParam("id") @Parameter(description = "The run.") UUID id) {
    return runs.load(id);
  }

  /** Any run but one child's reaches every county. */
  private void requireScope(RunRequest request, Scope scope) {
    if (!scope.isEverything()
        && Optional.ofNullable(request.dcn())
            .flatMap(dcn -> children.find(new Dcn(dcn), false))
            .filter(child -> ChildScope.holds(scope, child.details().county()))
            .isEmpty()) {
      throw Refusal.forbidden(
          "A token that is limited to counties may start only the overnight edits of one of their children.");
    }
  }
}
