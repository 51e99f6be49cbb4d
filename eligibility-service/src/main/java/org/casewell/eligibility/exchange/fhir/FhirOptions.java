package org.casewell.eligibility.exchange.fhir;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.QueryParam;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** The format and paging parameters that a FHIR client may add to any request. */
public class FhirOptions {
  @QueryParam("_format")
  @Nullable String format;

  @QueryParam("_count")
  @Nullable Integer count;

  @QueryParam("_offset")
  @Nullable Integer offset;

  FhirOptions checked() {
    if (format != null && !format.endsWith("json")) {
      throw Refusal.invalid("_format", "must be json");
    }
    if (first() < 0 || most() < 0) {
      throw Refusal.invalid(first() < 0 ? "_offset" : "_count", "must not be negative");
    }
    return this;
  }

  int first() {
    return requireNonNullElse(offset, 0);
  }

  int most() {
    return requireNonNullElse(count, Integer.MAX_VALUE);
  }
}
