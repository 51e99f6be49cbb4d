package org.casewell.platform.version;

import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;

/** A stored record with its version, which starts at 1. */
public record Versioned<T>(T value, int version) {

  /** 200 with the ETag. */
  public Response ok() {
    return tagged(Response.ok());
  }

  /** 201 with the ETag and the record's path. */
  public Response created(String path) {
    return tagged(Response.status(Response.Status.CREATED).header(HttpHeaders.LOCATION, path));
  }

  /** The answer to a PUT: 201 for the first version, and 200 for a later one. */
  public Response saved(String path) {
    return version == 1 ? created(path) : ok();
  }

  private Response tagged(Response.ResponseBuilder response) {
    return response.entity(value).tag(new EntityTag(String.valueOf(version))).build();
  }
}
