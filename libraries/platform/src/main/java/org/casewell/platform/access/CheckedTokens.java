package org.casewell.platform.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.runtime.OidcIdentityProvider;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.TokenAuthenticationRequest;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import org.eclipse.microprofile.jwt.JsonWebToken;

/**
 * Remembers for a few seconds, and never past its expiry, that a bearer token was good. Checking
 * its signature costs as much as deciding a household.
 */
@Singleton
class CheckedTokens implements IdentityProvider<TokenAuthenticationRequest> {
  private final Cache<String, SecurityIdentity> checked =
      Caffeine.newBuilder().maximumSize(5_000).expireAfterWrite(Duration.ofSeconds(10)).build();
  private final OidcIdentityProvider oidc;

  CheckedTokens(OidcIdentityProvider oidc) {
    this.oidc = oidc;
  }

  @Override
  public Class<TokenAuthenticationRequest> getRequestType() {
    return TokenAuthenticationRequest.class;
  }

  @Override
  public int priority() {
    return oidc.priority() + 1;
  }

  @Override
  public Uni<SecurityIdentity> authenticate(
      TokenAuthenticationRequest request, AuthenticationRequestContext context) {
    if (!(request.getToken() instanceof AccessTokenCredential bearer)) {
      return oidc.authenticate(request, context);
    }
    SecurityIdentity known = checked.getIfPresent(bearer.getToken());
    return known != null && isCurrent(known)
        ? Uni.createFrom().item(known)
        : oidc.authenticate(request, context)
            .onItem()
            .ifNotNull()
            .invoke(identity -> checked.put(bearer.getToken(), detached(identity)));
  }

  private static boolean isCurrent(SecurityIdentity identity) {
    return identity.getPrincipal() instanceof JsonWebToken token
        && Instant.now().getEpochSecond() < token.getExpirationTime();
  }

  /** Without the attributes, which hold on to the request that brought the token. */
  private static SecurityIdentity detached(SecurityIdentity identity) {
    return QuarkusSecurityIdentity.builder()
        .setPrincipal(identity.getPrincipal())
        .addRoles(identity.getRoles())
        .build();
  }
}
