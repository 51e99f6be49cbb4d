package org.casewell.eligibility.casework.changes;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.casewell.eligibility.core.cases.CaseView;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.version.IfMatch;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Takes changes of circumstances. */
@Path("/v1/cases/{id}")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.WORKER)
@Tag(name = "Changes", description = "Changes of circumstances, and who is in the household.")
public class ChangeResource {
  private static final String TOO_MANY =
      "TOO_MANY_PEOPLE: The state allows fewer people on a case.";

  private final RecordChange recordChange;
  private final AddNewborn addNewborn;
  private final ChangeRepository changes;

  ChangeResource(RecordChange recordChange, AddNewborn addNewborn, ChangeRepository changes) {
    this.recordChange = recordChange;
    this.addNewborn = addNewborn;
    this.changes = changes;
  }

  @POST
  @Path("/changes")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Record a change",
      description = "Stores dated facts and puts the decision in the worker's queue.")
  @APIResponse(
      responseCode = "201",
      description = "The change, with its deadlines.",
      content = @Content(schema = @Schema(implementation = Change.class)))
  @APIResponse(responseCode = "422", description = TOO_MANY)
  public Response recordChange(
      @BeanParam RequestedCase target, @BeanParam IfMatch ifMatch, NewChange change) {
    return recordChange.record(target, change, ifMatch).created();
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Path("/changes")
  @Operation(summary = "List a case's changes, in the order they were recorded")
  public Page<Change> listChanges(@BeanParam RequestedCase target, @BeanParam PageRequest page) {
    return changes.page(target.read("changes.listed"), page);
  }

  @POST
  @Path("/newborns")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Add a newborn",
      description =
          "Ends the pregnancy and decides the case at once. The baby of a covered mother is covered from birth.")
  @APIResponse(
      responseCode = "201",
      description = "The case.",
      content = @Content(schema = @Schema(implementation = CaseView.class)))
  @APIResponse(responseCode = "422", description = TOO_MANY)
  public Response addNewborn(
      @BeanParam RequestedCase target, @BeanParam IfMatch ifMatch, Newborn newborn) {
    return addNewborn.add(target, newborn, ifMatch).created("/v1/cases/" + target.id());
  }
}
