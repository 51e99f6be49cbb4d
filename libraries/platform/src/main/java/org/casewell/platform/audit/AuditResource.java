package org.casewell.platform.audit;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Places;
import org.casewell.platform.access.Roles;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The audit trail of this service. */
@Path("/v1/audit-entries")
@Produces(APPLICATION_JSON)
@Tag(name = "Audit", description = "Who changed what, and who read a person's record.")
public class AuditResource {
  private final AuditTrail trail;
  private final Caller caller;
  private final Places places;

  AuditResource(AuditTrail trail, Caller caller, Places places) {
    this.places = places;
    this.trail = trail;
    this.caller = caller;
  }

  @GET
  @RolesAllowed(Roles.AUDITOR)
  @Operation(
      summary = "Search the audit trail, oldest first",
      description =
          "A search is itself recorded. A token with a scope gets only entries about records in it, so a page may be short and still have a next.")
  public Page<AuditEntry> listAuditEntries(
      @QueryParam("subject")
          @Parameter(
              description =
                  "A record as kind:id, such as person:ID, case:ID, child:DCN, payment:ID or notice:ID.")
          @Nullable String subject,
      @QueryParam("actor") @Parameter(description = "A user's name.") @Nullable String actor,
      @BeanParam PageRequest page) {
    Page<AuditEntry> entries =
        new AuditScope(places, caller.actor().scope()).narrow(trail.search(subject, actor, page));
    trail.read(caller.actor(), "audit.searched", List.of());
    return entries;
  }
}
