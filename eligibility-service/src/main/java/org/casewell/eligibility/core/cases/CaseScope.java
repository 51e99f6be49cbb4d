package org.casewell.eligibility.core.cases;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.casewell.eligibility.core.people.PersonScope;
import org.casewell.platform.access.Scope;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.input.Scalars;
import org.casewell.platform.scope.RouteRule;
import org.casewell.platform.scope.ScopeRules;

/**
 * How each route of this service keeps to a token's scope. A case is where its state and county
 * say, and everything else is where its case is.
 */
@Singleton
public class CaseScope implements ScopeRules {
  private static final RouteRule CASE = RouteRule.named("case", "id");

  private static final Map<String, RouteRule> ROUTES =
      Map.ofEntries(
          Map.entry("/v1/cases/{id}", CASE),
          Map.entry("/pages/cases/{id}", CASE),
          Map.entry("/v1/people/{id}", RouteRule.named("person", "id")),
          Map.entry("/v1/tasks/{taskId}", RouteRule.named("task", "taskId")),
          Map.entry("/v1/hpe-requests/{id}", RouteRule.named("request", "id")),
          Map.entry("/pages/hospital/requests/{id}", RouteRule.named("request", "id")),
          Map.entry("/v1/determinations", RouteRule.OPEN),
          Map.entry("/v1/food-assistance/determinations", RouteRule.OPEN),
          Map.entry("/v1/policy", RouteRule.OPEN),
          Map.entry("/fhir/metadata", RouteRule.OPEN));

  private static final List<String> FILTERED =
      List.of(
          "/v1/cases",
          "/v1/people/searches",
          "/v1/tasks",
          "/v1/manual-decisions",
          "/v1/hpe-requests",
          "/v1/hospitals",
          "/v1/offices",
          "/v1/food-assistance/issuances",
          "/v1/evidence/imports",
          "/v1/ssi-changes",
          "/v1/caseload",
          "/v1/coverage-feed",
          "/v1/x12",
          "/v1/previews",
          "/v1/renewal-reports",
          "/v1/daily-runs",
          "/v1/retention-runs",
          "/fhir",
          "/pages/cases",
          "/pages/hospital");

  private final Sql sql;

  CaseScope(Sql sql) {
    this.sql = sql;
  }

  /** Limits a search of a table that has a {@code case_id} column. */
  public static Where restrict(Where where, Scope scope) {
    return scope.isEverything()
        ? where
        : where.andExists(
            "select from case_file seen",
            scope.restrict(new Where().and("seen.id = case_id"), "seen.state", "seen.county"));
  }

  @Override
  public Map<String, RouteRule> routes() {
    var routes = new HashMap<>(ROUTES);
    FILTERED.forEach(path -> routes.put(path, RouteRule.FILTERED));
    return routes;
  }

  @Override
  public Set<String> inside(Scope scope, String kind, Collection<String> ids) {
    Where named =
        new Where()
            .and(
                "id = any(?)",
                ids.stream()
                    .flatMap(id -> Scalars.tryRead(id, UUID.class).stream())
                    .toArray(UUID[]::new));
    return switch (kind) {
      case "case" -> idsIn("case_file", scope.restrict(named, "state", "county"));
      case "person" -> idsIn("person p", PersonScope.restrict(named, scope));
      case "task" -> idsIn("task", restrict(named, scope));
      case "request" -> idsIn("hpe_request", restrict(named, scope));
      default -> Set.of();
    };
  }

  private Set<String> idsIn(String table, Where where) {
    return Set.copyOf(
        sql.list(
            "select id from " + table + where.sql(), row -> row.text("id"), where.arguments()));
  }
}
