package org.casewell.platform;

import static java.util.stream.Collectors.toSet;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.casewell.platform.access.Scope;
import org.casewell.platform.scope.RouteRule;
import org.casewell.platform.scope.ScopeRules;

/** Samples lie in the state that their id is listed under. */
@Singleton
public class SampleScope implements ScopeRules {
  final Map<String, String> stateOf = new ConcurrentHashMap<>();

  @Override
  public Map<String, RouteRule> routes() {
    return Map.of("/v1", RouteRule.FILTERED, "/v1/samples/{id}", RouteRule.named("sample", "id"));
  }

  @Override
  public Set<String> inside(Scope scope, String kind, Collection<String> ids) {
    return ids.stream()
        .filter(id -> stateOf.containsKey(id) && scope.holds(stateOf.get(id), null))
        .collect(toSet());
  }
}
