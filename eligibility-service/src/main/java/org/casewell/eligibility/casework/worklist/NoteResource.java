package org.casewell.eligibility.casework.worklist;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseNote;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.core.tasks.Task;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Takes a case's notes and alerts. */
@Path("/v1/cases/{id}")
@Produces(APPLICATION_JSON)
@RolesAllowed({Roles.WORKER, Roles.SUPERVISOR})
@Tag(name = "Work", description = "Notes, alerts and the work queue.")
public class NoteResource {
  @Schema(description = "A note to write.")
  public record NewNote(
      @NotBlank
          @Size(max = 10_000)
          @Schema(description = "The note.", examples = "Called about the missing pay stub.")
          String text) {}

  @Schema(description = "A reminder to look at a case, as when a change is expected.")
  public record NewAlert(
      @NotNull @Schema(description = "The day it is due.") LocalDate dueOn,
      @NotBlank
          @Size(max = 1000)
          @Schema(description = "What to do.", examples = "Confirm the summer job has ended.")
          String text) {}

  private final Worklist worklist;
  private final CaseJournal journal;

  NoteResource(Worklist worklist, CaseJournal journal) {
    this.worklist = worklist;
    this.journal = journal;
  }

  @POST
  @Path("/notes")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(summary = "Write a case note")
  @APIResponse(
      responseCode = "201",
      description = "The note.",
      content = @Content(schema = @Schema(implementation = CaseNote.class)))
  public Response writeNote(@BeanParam RequestedCase target, NewNote note) {
    return worklist.note(target, note.text()).created();
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Path("/notes")
  @Operation(
      summary = "List a case's notes, oldest first",
      description = "Every action on the case has left one.")
  public Page<CaseNote> listNotes(@BeanParam RequestedCase target, @BeanParam PageRequest page) {
    return journal.page(target.read("notes.listed"), page);
  }

  @POST
  @Path("/alerts")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Set an alert",
      description = "It joins the work queue of the case's worker.")
  @APIResponse(
      responseCode = "201",
      description = "The task.",
      content = @Content(schema = @Schema(implementation = Task.class)))
  public Response setAlert(@BeanParam RequestedCase target, NewAlert alert) {
    return Response.status(Response.Status.CREATED)
        .entity(worklist.alert(target, alert.dueOn(), alert.text()))
        .build();
  }
}
