package org.casewell.payment.remittances;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.casewell.payment.edits.Dvn;
import org.casewell.platform.access.Actor;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.csv.CsvWriter;
import org.casewell.platform.input.Accept;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The routes that list remittances and give their files. */
@Path("/v1/remittances")
@Produces(APPLICATION_JSON)
@RolesAllowed({
  Roles.WORKER,
  Roles.SUPERVISOR,
  Roles.CENTRAL_OFFICE,
  Roles.INTEGRATOR,
  Roles.AUDITOR,
  Roles.ADMIN
})
@Tag(name = "Remittances", description = "What each pay run paid each vendor.")
public class RemittanceResource {
  private final RemittanceRepository remittances;
  private final ReadRemittance readRemittance;
  private final Caller caller;

  RemittanceResource(
      RemittanceRepository remittances, ReadRemittance readRemittance, Caller caller) {
    this.remittances = remittances;
    this.readRemittance = readRemittance;
    this.caller = caller;
  }

  @GET
  @Operation(summary = "List remittances, oldest first")
  public Page<Remittance> listRemittances(
      @QueryParam("runId") @Parameter(description = "Only this run's.") @Nullable UUID runId,
      @QueryParam("dvn") @Parameter(description = "Only this vendor's.") @Nullable String dvn,
      @BeanParam PageRequest page) {
    return remittances.search(runId, Dvn.ofNullable(dvn), page, caller.actor().scope());
  }

  @GET
  @Path("/{id}")
  @Produces({APPLICATION_JSON, CsvWriter.MEDIA_TYPE})
  @Operation(
      summary = "Read a remittance",
      description = "By Accept: its totals as JSON, or the remittance file as CSV.")
  @APIResponse(
      responseCode = "200",
      description = "The remittance.",
      content = {
        @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = Remittance.class)),
        @Content(mediaType = CsvWriter.MEDIA_TYPE, schema = @Schema(type = SchemaType.STRING))
      })
  public Response getRemittance(
      @PathParam("id") @Parameter(description = "The remittance.") UUID id,
      @Context HttpHeaders headers) {
    Actor actor = caller.actor();
    Remittance remittance = readRemittance.totals(id, actor);
    return Accept.choose(headers, List.of(APPLICATION_JSON, CsvWriter.MEDIA_TYPE))
            .equals(APPLICATION_JSON)
        ? Response.ok(remittance, APPLICATION_JSON).build()
        : CsvWriter.download(
            "remittance-"
                + remittance.dvn()
                + "-"
                + remittance.paidOn()
                + (remittance.partial() ? "-part" : ""),
            out -> readRemittance.writeFile(remittance, actor, out));
  }
}
