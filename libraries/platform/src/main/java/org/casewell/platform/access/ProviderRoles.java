package org.casewell.platform.access;

import static java.util.stream.Collectors.toSet;

import io.quarkus.runtime.Startup;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.SecurityIdentityAugmentor;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.casewell.platform.config.CannotStart;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Finds roles where each identity provider puts them, and translates the provider's own names for
 * them, such as a group's id.
 */
@Singleton
@Startup
class ProviderRoles implements SecurityIdentityAugmentor {
  private final List<String> claims;
  private final Map<String, Set<String>> rolesByName = new HashMap<>();

  ProviderRoles(
      @ConfigProperty(name = "casewell.oidc.role-claims", defaultValue = "groups,roles")
          List<String> claims,
      @ConfigProperty(name = "casewell.oidc.role-names") Optional<List<String>> names) {
    this.claims = claims.stream().map(String::strip).toList();
    for (String pair : names.orElse(List.of())) {
      int equals = pair.lastIndexOf('=');
      String role = pair.substring(equals + 1).strip();
      if (equals < 1 || !Roles.ALL.contains(role)) {
        throw new CannotStart(
            "CASEWELL_OIDC_ROLE_NAMES must list pairs such as Caseworkers=worker, and has "
                + pair
                + ". The roles are "
                + String.join(", ", Roles.ALL)
                + ".");
      }
      rolesByName
          .computeIfAbsent(pair.substring(0, equals).strip(), unused -> new HashSet<>())
          .add(role);
    }
  }

  @Override
  public Uni<SecurityIdentity> augment(
      SecurityIdentity identity, AuthenticationRequestContext context) {
    Set<String> roles =
        claims.stream()
            .flatMap(claim -> Claims.texts(identity, claim).orElse(List.of()).stream())
            .flatMap(name -> rolesByName.getOrDefault(name, Set.of(name)).stream())
            .filter(role -> Roles.ALL.contains(role) && !identity.hasRole(role))
            .collect(toSet());
    return Uni.createFrom()
        .item(
            roles.isEmpty()
                ? identity
                : QuarkusSecurityIdentity.builder(identity).addRoles(roles).build());
  }
}
