package org.casewell.platform.scope;

/** How a route keeps to a token's scope. */
public sealed interface RouteRule {
  /** The route applies {@code actor.scope()} itself, as a list does. */
  RouteRule FILTERED = Plain.FILTERS;

  /** The route holds no record that has a place, as a determination holds none. */
  RouteRule OPEN = Plain.HOLDS_NOTHING;

  /** The route concerns the whole installation, and a limited token gets 403. */
  RouteRule WHOLE = Plain.NEEDS_EVERYTHING;

  /** A path parameter names one record, and the route answers 404 when it is outside the scope. */
  static RouteRule named(String kind, String parameter) {
    return new Named(kind, parameter);
  }

  /** See {@link #named}. */
  record Named(String kind, String parameter) implements RouteRule {}

  /** The rules that name no record. */
  enum Plain implements RouteRule {
    FILTERS,
    HOLDS_NOTHING,
    NEEDS_EVERYTHING
  }
}
