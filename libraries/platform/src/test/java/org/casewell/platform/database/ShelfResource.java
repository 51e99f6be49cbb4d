package org.casewell.platform.database;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import com.fasterxml.jackson.annotation.JsonValue;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.stream.Stream;
import org.casewell.platform.access.Roles;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;

/** Sample routes that go through Hibernate alone, and take a typed id. */
@Path("/v1/shelves")
@RolesAllowed(Roles.WORKER)
public class ShelfResource {
  public record Label(
      @JsonValue @Pattern(regexp = "[a-z0-9-]+", message = "must be in lower case") String text) {}

  public record Shelf(@NotNull @Valid Label label, String builtBy) {}

  @Inject ShelfRepository shelves;

  @PUT
  @Consumes(APPLICATION_JSON)
  public Shelf add(Shelf shelf) {
    shelves.add(shelf.label().text(), shelf.builtBy(), null);
    return shelf;
  }

  @GET
  public Page<String> list(@QueryParam("builtBy") String builtBy, @BeanParam PageRequest page) {
    return shelves.labels(
        new Where().andAnyIgnoringCase("builtBy", Stream.ofNullable(builtBy).toList()), page);
  }
}
