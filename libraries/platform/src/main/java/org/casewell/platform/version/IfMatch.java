package org.casewell.platform.version;

import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Arrays;
import java.util.Optional;
import org.casewell.platform.problem.Refusal;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The If-Match header of an edit. A record's ETag is its version number. */
public class IfMatch {
  @HeaderParam(HttpHeaders.IF_MATCH)
  @Parameter(
      description =
          "The ETag that was read. When sent, the edit is refused with 412 if the record has changed since.")
  @Nullable String header;

  /** Refuses the edit when the client named a version, and it is not this one. */
  public void check(int version) {
    if (header != null
        && Arrays.stream(header.split(","))
            .map(String::strip)
            .noneMatch(tag -> tag.equals("*") || tag.equals("\"" + version + "\""))) {
      throw Refusal.changedSinceRead();
    }
  }

  /** The same for a record that may not exist yet, which no version matches. */
  public void check(Optional<? extends Versioned<?>> record) {
    if (record.isPresent()) {
      check(record.get().version());
    } else if (header != null) {
      throw Refusal.changedSinceRead();
    }
  }
}
