package org.casewell.system.scope;

import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * How a token's scope bears on a route. A route that is not listed here is held to the strictest
 * rule, {@link #BY_COUNTY}.
 */
enum Reach {
  /** What every office shares: the rules, and the registers of vendors, hospitals and areas. */
  SHARED(
      "GET /v1/policy.*",
      "POST /v1/(food-assistance/)?determinations.*",
      "(GET|PUT) /v1/vendors(/[^/]+)?",
      "GET /v1/areas",
      "(GET|PUT) /v1/hospitals.*",
      "GET /fhir/metadata"),

  /** Work on the whole installation, which no limited token may do. */
  WHOLE("\\w+ /v1/(parked-events|data-key).*", "PUT /v1/areas/.*"),

  /** Records that have a state and no county, which a token of counties cannot reach. */
  BY_STATE(
      "\\w+ /v1/hpe-requests.*", "GET /pages/(hospital|coupons).*", "POST /v1/caseload/imports"),

  BY_COUNTY(".*");

  private final Pattern routes;

  Reach(String... routes) {
    this.routes = Pattern.compile(String.join("|", routes));
  }

  static Reach of(String method, String path) {
    return Arrays.stream(values())
        .filter(reach -> reach.routes.matcher(method + " " + path).matches())
        .findFirst()
        .orElseThrow();
  }
}
