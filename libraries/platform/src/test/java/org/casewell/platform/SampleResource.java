package org.casewell.platform;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.casewell.events.Name;
import org.casewell.events.NoticeMailed;
import org.casewell.platform.access.Actor;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.config.Mode;
import org.casewell.platform.database.Sql;
import org.casewell.platform.idempotency.CommitsInParts;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.messaging.Outbox;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.Versioned;

/** A small feature that uses every part of the platform, as a service would. */
@Path("/v1/samples")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.WORKER)
public class SampleResource {
  public record Part(
      @NotNull LocalDate day, @Digits(integer = 5, fraction = 2) BigDecimal amount, Mode mode) {}

  public record Sample(
      @NotNull UUID key,
      @Valid @JsonUnwrapped Name name,
      boolean fail,
      @Min(1) Integer events,
      List<@Valid Part> parts) {}

  @Inject Outbox outbox;
  @Inject AuditTrail audit;
  @Inject Caller caller;
  @Inject Sql sql;

  @POST
  @Consumes(APPLICATION_JSON)
  @Idempotent
  @Transactional
  public Response create(Sample sample) {
    Actor actor = caller.actor();
    audit.changed(actor, "sample.made", List.of(Subject.of("sample", sample.key())));
    for (int i = 0; i < requireNonNullElse(sample.events(), 1); i++) {
      outbox.publish(
          new NoticeMailed(
              UUID.randomUUID(),
              "SAMPLE-" + i,
              sample.key(),
              null,
              List.of(),
              false,
              actor.today()),
          actor);
    }
    if (sample.fail()) {
      throw Refusal.byRule("SAMPLE_FAILED", "As asked.");
    }
    return new Versioned<>(Map.of("id", UUID.randomUUID()), 1).created("/v1/samples/1");
  }

  /** Waits for the sample's lock, as an edit does. */
  @POST
  @Path("/{id}/edits")
  @Transactional
  public Response edit(@PathParam("id") UUID id) {
    sql.lock("sample " + id);
    return Response.ok().build();
  }

  /** Commits in a transaction of its own, as an import does. */
  @POST
  @Path("/imports")
  @Idempotent
  @CommitsInParts
  public Response importSamples() {
    QuarkusTransaction.requiringNew().run(() -> sql.exists("select pg_sleep(0.1)"));
    return Response.ok(Map.of("id", UUID.randomUUID())).build();
  }
}
