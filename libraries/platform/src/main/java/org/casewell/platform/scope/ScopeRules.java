package org.casewell.platform.scope;

import java.util.Map;
import java.util.Optional;
import org.casewell.platform.access.Places;
import org.casewell.platform.access.Scope;

/**
 * The one bean in which a service says how each of its routes keeps to a token's scope. {@link
 * ScopeGuard} applies it.
 */
public interface ScopeRules extends Places {
  /**
   * The rules by the start of a path's template, such as {@code /v1/cases/{id}}. The longest that
   * fits a route is its rule.
   */
  Map<String, RouteRule> routes();

  /** Nothing when the token has no claim that this service knows. */
  default Optional<Scope> scopeOf(ScopeClaims claims) {
    return claims.states() == null && claims.counties() == null
        ? Optional.empty()
        : Optional.of(
            new Scope(
                ScopeClaims.limitOf(claims.states()), ScopeClaims.limitOf(claims.counties())));
  }
}
