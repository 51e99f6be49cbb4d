package org.casewell.notice;

import static java.util.stream.Collectors.toSet;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.casewell.notice.archive.LetterPlaces;
import org.casewell.notice.mailroom.MailBatchRepository;
import org.casewell.platform.access.Scope;
import org.casewell.platform.input.Scalars;
import org.casewell.platform.scope.RouteRule;
import org.casewell.platform.scope.ScopeRules;

/** Says how a token's states and counties limit each route of this service. */
@Singleton
class NoticeScopeRules implements ScopeRules {
  private final LetterPlaces places;
  private final MailBatchRepository batches;

  NoticeScopeRules(LetterPlaces places, MailBatchRepository batches) {
    this.places = places;
    this.batches = batches;
  }

  @Override
  public Map<String, RouteRule> routes() {
    return Map.of(
        "/v1/notices", RouteRule.FILTERED,
        "/v1/notices/{id}", RouteRule.named("notice", "id"),
        "/v1/mail-batches", RouteRule.FILTERED,
        "/v1/mail-batches/{id}", RouteRule.named("batch", "id"),
        "/pages/letters/{caseId}", RouteRule.named("case", "caseId"),
        "/pages/letters/{caseId}/{id}", RouteRule.named("notice", "id"),
        "/pages/coupons/{caseId}", RouteRule.FILTERED);
  }

  @Override
  public Set<String> inside(Scope scope, String kind, Collection<String> ids) {
    if (kind.equals("person") || kind.equals("child")) {
      // Their places are not known here, so a limited token's audit trail does not name them.
      return scope.isEverything() ? Set.copyOf(ids) : Set.of();
    }
    List<UUID> asked = ids.stream().map(NoticeScopeRules::idIn).flatMap(Optional::stream).toList();
    Set<UUID> found =
        Set.copyOf(
            switch (kind) {
              case "notice" -> places.noticesInside(scope, asked);
              case "case", "payment" -> places.ownersInside(scope, asked);
              case "batch" -> batches.inside(scope, asked);
              default -> List.<UUID>of();
            });
    return ids.stream().filter(id -> idIn(id).filter(found::contains).isPresent()).collect(toSet());
  }

  private static Optional<UUID> idIn(String text) {
    return Scalars.tryRead(text, UUID.class);
  }
}
