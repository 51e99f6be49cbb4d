package org.casewell.eligibility.casework.identity;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.people.CrossReference;
import org.casewell.eligibility.core.people.PersonQuery;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.input.Nothing;
import org.casewell.platform.openapi.Conventions;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.version.IfMatch;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Searches for, corrects and merges the records of people. */
@Path("/v1/people")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.WORKER)
@Tag(name = "People", description = "Each person's one record, across cases.")
public class PersonResource {
  private static final String MERGED = "MERGED: The record has been merged into another.";

  @Schema(description = "The record to merge into this one.")
  public record MergeRequest(
      @NotNull
          @Schema(
              description = "The duplicate's id. Its state ID still finds the person afterwards.")
          PersonId duplicateId) {}

  private final MaintainPerson maintainPerson;
  private final MergePeople mergePeople;
  private final MergeRepository merges;
  private final Caller caller;

  PersonResource(
      MaintainPerson maintainPerson,
      MergePeople mergePeople,
      MergeRepository merges,
      Caller caller) {
    this.maintainPerson = maintainPerson;
    this.mergePeople = mergePeople;
    this.merges = merges;
    this.caller = caller;
  }

  @POST
  @Path("/searches")
  @Consumes(APPLICATION_JSON)
  @Extension(name = Conventions.STORES_NOTHING, value = "true", parseValue = true)
  @Operation(
      summary = "Search for a person",
      description =
          "Through typos, accents, swapped names and missing numbers; up to 50, best first. It is a POST so that no Social Security number is in a URL.")
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  public PeopleFound searchPeople(PersonQuery query) {
    return maintainPerson.search(query, caller.actor());
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Path("/{id}")
  @Operation(summary = "Read a person")
  @APIResponse(
      responseCode = "200",
      description = "The person, with an ETag.",
      content = @Content(schema = @Schema(implementation = PersonView.class)))
  public Response getPerson(@PathParam("id") @Parameter(description = "The person.") UUID id) {
    return maintainPerson.read(new PersonId(id), caller.actor()).ok();
  }

  @PUT
  @Path("/{id}")
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Correct a person's record",
      description =
          "On all of their cases. A new birth date puts each active one in its worker's queue.")
  @APIResponse(
      responseCode = "200",
      description = "The person.",
      content = @Content(schema = @Schema(implementation = PersonView.class)))
  @APIResponse(
      responseCode = "409",
      description = "SSN_IN_USE: Another record has the number. " + MERGED)
  public Response correctPerson(
      @PathParam("id") @Parameter(description = "The person.") UUID id,
      @BeanParam IfMatch ifMatch,
      Correction correction) {
    return maintainPerson.correct(new PersonId(id), correction, ifMatch, caller.actor()).ok();
  }

  @POST
  @Path("/{id}/cross-references")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Cross-reference two records",
      description = "Records what a worker has found, and merges nothing.")
  @APIResponse(
      responseCode = "200",
      description = "The person.",
      content = @Content(schema = @Schema(implementation = PersonView.class)))
  public Response crossReference(
      @PathParam("id") @Parameter(description = "The person.") UUID id, CrossReference reference) {
    return maintainPerson.crossReference(new PersonId(id), reference, caller.actor()).ok();
  }

  @POST
  @Path("/{id}/merges")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Merge a duplicate into this person",
      description = "The duplicate's cases and coverage become this person's.")
  @APIResponse(
      responseCode = "201",
      description = "The merge.",
      content = @Content(schema = @Schema(implementation = Merge.class)))
  @APIResponse(
      responseCode = "409",
      description = "RECORDS_DIFFER: They share a case, or differ in birth or death. " + MERGED)
  public Response mergePeople(
      @PathParam("id") @Parameter(description = "The person who stays.") UUID id,
      MergeRequest request) {
    return Response.status(Response.Status.CREATED)
        .entity(mergePeople.merge(new PersonId(id), request.duplicateId(), caller.actor()))
        .build();
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Path("/{id}/merges")
  @Operation(summary = "List the merges into a person, oldest first")
  public Page<Merge> listMerges(
      @PathParam("id") @Parameter(description = "The person.") UUID id,
      @BeanParam PageRequest page) {
    maintainPerson.read(new PersonId(id), caller.actor());
    maintainPerson.requireEveryCase(new PersonId(id), caller.actor());
    return page.slice(merges.of(new PersonId(id)));
  }

  @POST
  @Path("/{id}/merges/{mergeId}/undoing")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Undo a merge",
      description =
          "Each gets their own cases and coverage back, with what has happened on them since.")
  @APIResponse(
      responseCode = "200",
      description = "The merge.",
      content = @Content(schema = @Schema(implementation = Merge.class)))
  @APIResponse(
      responseCode = "409",
      description =
          "NOT_UNDOABLE: It was undone, or a later merge or a death stands in the way. " + MERGED)
  public Response undoMerge(
      @PathParam("id") @Parameter(description = "The person who stayed.") UUID id,
      @PathParam("mergeId") @Parameter(description = "The merge.") UUID mergeId,
      Nothing body) {
    return Response.ok(mergePeople.undo(new PersonId(id), mergeId, caller.actor())).build();
  }
}
