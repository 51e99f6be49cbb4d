package org.casewell.eligibility.casework.worklist;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.Objects;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.tasks.Task;
import org.casewell.eligibility.core.tasks.TaskFilter;
import org.casewell.eligibility.core.tasks.TaskKind;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.input.Nothing;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The work queue. */
@Path("/v1/tasks")
@Produces(APPLICATION_JSON)
@RolesAllowed({Roles.WORKER, Roles.SUPERVISOR})
@Tag(name = "Work")
public class TaskResource {
  private final Worklist worklist;
  private final Caller caller;

  TaskResource(Worklist worklist, Caller caller) {
    this.worklist = worklist;
    this.caller = caller;
  }

  @GET
  @Operation(summary = "List tasks, by due date")
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR, Roles.ADMIN})
  public Page<Task> listTasks(
      @QueryParam("worker") @Parameter(description = "Only this worker's.") @Nullable String worker,
      @QueryParam("caseId") @Parameter(description = "Only this case's.") @Nullable UUID caseId,
      @QueryParam("kind") @Parameter(description = "Only those of this kind.")
          @Nullable TaskKind kind,
      @QueryParam("dueBy") @Parameter(description = "Only those due on or before this day.")
          @Nullable LocalDate dueBy,
      @QueryParam("done")
          @Parameter(description = "True for those that are done; open ones when omitted.")
          @Nullable Boolean done,
      @BeanParam PageRequest page) {
    var filter =
        new TaskFilter(worker, CaseId.ofNullable(caseId), kind, dueBy, Objects.equals(done, true));
    return worklist.queue(filter, page, caller.actor());
  }

  @POST
  @Path("/{taskId}/completion")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Mark a task as done",
      description = "Most are marked by the action that they ask for.")
  @APIResponse(
      responseCode = "200",
      description = "The task.",
      content = @Content(schema = @Schema(implementation = Task.class)))
  public Response completeTask(
      @PathParam("taskId") @Parameter(description = "The task.") UUID taskId, Nothing body) {
    return Response.ok(worklist.finish(taskId, caller.actor())).build();
  }
}
