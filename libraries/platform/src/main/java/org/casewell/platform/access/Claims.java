package org.casewell.platform.access;

import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.IdTokenCredential;
import io.quarkus.oidc.common.runtime.OidcCommonUtils;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.json.JsonString;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jspecify.annotations.Nullable;

/** Reads the claims of a signed-in user's token. */
public final class Claims {
  private Claims() {}

  /**
   * The texts of a claim that holds a list or one text; nothing if the token lacks it. A slash
   * leads into a nested claim, as in {@code realm_access/roles}.
   */
  public static Optional<List<String>> texts(SecurityIdentity identity, String name) {
    if (!(identity.getPrincipal() instanceof JsonWebToken token)) {
      return Optional.empty();
    }
    Optional<Object> found = find(token::getClaim, name);
    if (found.isEmpty() && identity.getCredential(IdTokenCredential.class) != null) {
      // On a page the principal is the ID token, and a provider may put a claim in the access token
      // alone.
      found =
          Optional.ofNullable(identity.getCredential(AccessTokenCredential.class))
              .map(access -> OidcCommonUtils.decodeJwtContent(access.getToken()))
              .flatMap(claims -> find(claims.getMap()::get, name));
    }
    return found.map(
        value ->
            value instanceof Collection<?> items
                ? items.stream().map(Claims::textOf).toList()
                : List.of(textOf(value)));
  }

  /** A name that is a URL has slashes of its own, so the whole name is tried first. */
  private static Optional<Object> find(Function<String, @Nullable Object> claims, String name) {
    Object whole = claims.apply(name);
    int slash = name.indexOf('/');
    if (whole == null
        && slash > 0
        && claims.apply(name.substring(0, slash)) instanceof Map<?, ?> nested) {
      return find(nested::get, name.substring(slash + 1));
    }
    return Optional.ofNullable(whole);
  }

  private static String textOf(@Nullable Object value) {
    return value instanceof JsonString text ? text.getString() : String.valueOf(value);
  }
}
