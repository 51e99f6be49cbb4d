package org.casewell.payment.scope;

import static java.util.stream.Collectors.toSet;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.casewell.payment.areas.AreaRepository;
import org.casewell.payment.children.ChildScope;
import org.casewell.payment.edits.EditTables;
import org.casewell.payment.vendors.Vendor;
import org.casewell.platform.access.Scope;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.input.Scalars;
import org.casewell.platform.scope.RouteRule;
import org.casewell.platform.scope.ScopeClaims;
import org.casewell.platform.scope.ScopeRules;

/**
 * Says what a token's states, counties and areas let it see here. {@link ChildScope} says where a
 * record is.
 */
@Singleton
class PaymentScopeRules implements ScopeRules {
  private final Sql sql;
  private final AreaRepository areas;
  private final EditTables tables;

  PaymentScopeRules(Sql sql, AreaRepository areas, EditTables tables) {
    this.sql = sql;
    this.areas = areas;
    this.tables = tables;
  }

  @Override
  public Map<String, RouteRule> routes() {
    RouteRule child = RouteRule.named("child", "dcn");
    return Map.ofEntries(
        Map.entry("/v1/policy", RouteRule.OPEN),
        Map.entry("/v1/areas", RouteRule.OPEN),
        // Whoever sets an area's counties decides what its tokens see.
        Map.entry("/v1/areas/{name}", RouteRule.WHOLE),
        Map.entry("/v1/vendors", RouteRule.FILTERED),
        // A PUT may name a child who does not exist yet, so that route checks for itself.
        Map.entry("/v1/children", RouteRule.FILTERED),
        Map.entry("/v1/children/{dcn}/placements", child),
        Map.entry("/v1/children/{dcn}/caps", child),
        Map.entry("/v1/children/{dcn}/payment-history", child),
        Map.entry("/v1/authorizations", RouteRule.FILTERED),
        Map.entry("/v1/authorizations/{id}", RouteRule.named("authorization", "id")),
        Map.entry("/v1/payments", RouteRule.FILTERED),
        Map.entry("/v1/payments/{id}", RouteRule.named("payment", "id")),
        Map.entry("/v1/payment-history", RouteRule.FILTERED),
        Map.entry("/v1/error-report", RouteRule.FILTERED),
        Map.entry("/v1/exceptions", RouteRule.FILTERED),
        Map.entry("/v1/exceptions/{id}", RouteRule.named("exception", "id")),
        Map.entry("/v1/remittances", RouteRule.FILTERED),
        Map.entry("/v1/remittances/{id}", RouteRule.named("remittance", "id")),
        Map.entry("/v1/runs", RouteRule.FILTERED),
        Map.entry("/v1/runs/{id}", RouteRule.named("run", "id")));
  }

  /**
   * The service has one state, so {@code states} lets in everything or nothing. With both counties
   * and areas, a county must fit both.
   */
  @Override
  public Optional<Scope> scopeOf(ScopeClaims claims) {
    if (claims.states() == null && claims.counties() == null && claims.areas() == null) {
      return Optional.empty();
    }
    var claimed =
        new Scope(ScopeClaims.limitOf(claims.states()), ScopeClaims.limitOf(claims.counties()));
    if (!claimed.holdsState(tables.state().name())) {
      return Optional.of(new Scope(null, List.of()));
    }
    List<String> named = ScopeClaims.limitOf(claims.areas());
    return Optional.of(
        new Scope(
            null,
            named == null
                ? claimed.counties()
                : areas.countiesOf(named).stream()
                    .filter(county -> claimed.holds(tables.state().name(), county))
                    .toList()));
  }

  @Override
  public Set<String> inside(Scope scope, String kind, Collection<String> ids) {
    Where where = new Where();
    return switch (kind) {
      case "child" -> found("child", "dcn", ChildScope.children(where.andAnyOf("dcn", ids), scope));
      case "vendor" ->
          Vendor.areSeenIn(scope) ? found("vendor", "dvn", where.andAnyOf("dvn", ids)) : Set.of();
      case "area" -> found("area", "name", where.andAnyOf("name", ids));
      case "payment" -> found("payment", ids, ChildScope.byChild(where, "payment.dcn", scope));
      case "placement" ->
          found(
              "placement_version", ids, ChildScope.byChild(where, "placement_version.dcn", scope));
      case "authorization" ->
          found(
              "service_authorization",
              ids,
              ChildScope.byChild(where, "service_authorization.dcn", scope));
      case "exception" ->
          found(
              "cap_exception",
              ids,
              ChildScope.byPayment(where, "payment.id = cap_exception.payment_id", scope));
      case "remittance" ->
          found(
              "remittance",
              ids,
              ChildScope.byPayment(where, "payment.remittance_id = remittance.id", scope));
      case "run" ->
          found("payment_run", ids, ChildScope.byChild(where, "payment_run.only_for", scope));
      default -> Set.of();
    };
  }

  private Set<String> found(String table, Collection<String> ids, Where where) {
    UUID[] uuids =
        ids.stream().flatMap(id -> Scalars.tryRead(id, UUID.class).stream()).toArray(UUID[]::new);
    Set<String> found = found(table, "id::text", where.and("id = any(?)", uuids));
    return ids.stream()
        .filter(
            id ->
                Scalars.tryRead(id, UUID.class)
                    .map(UUID::toString)
                    .filter(found::contains)
                    .isPresent())
        .collect(toSet());
  }

  private Set<String> found(String table, String key, Where where) {
    return Set.copyOf(
        sql.list(
            "select " + key + " as found from " + table + where.sql(),
            row -> row.text("found"),
            where.arguments()));
  }
}
