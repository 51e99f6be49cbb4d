package org.casewell.eligibility.core.cases;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;

/** A record that is filed on a case. */
public interface CaseRecord {
  UUID id();

  CaseId caseId();

  /** The answer to the request that filed it. */
  default Response created() {
    return Response.status(Response.Status.CREATED).entity(this).build();
  }

  /** The same for a record that can be read from this folder of the case. */
  default Response created(String folder) {
    return Response.status(Response.Status.CREATED)
        .header(HttpHeaders.LOCATION, "/v1/cases/" + caseId() + "/" + folder + "/" + id())
        .entity(this)
        .build();
  }
}
