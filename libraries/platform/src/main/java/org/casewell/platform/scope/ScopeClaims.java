package org.casewell.platform.scope;

import io.quarkus.security.identity.SecurityIdentity;
import java.util.List;
import org.casewell.platform.access.Claims;
import org.jspecify.annotations.Nullable;

/**
 * The lists in a token's {@code states}, {@code counties} and {@code areas} claims. Each is null
 * when the token lacks that claim.
 */
public record ScopeClaims(
    @Nullable List<String> states, @Nullable List<String> counties, @Nullable List<String> areas) {
  private static final String EVERY = "*";

  static ScopeClaims of(SecurityIdentity identity) {
    return new ScopeClaims(
        Claims.texts(identity, "states").orElse(null),
        Claims.texts(identity, "counties").orElse(null),
        Claims.texts(identity, "areas").orElse(null));
  }

  /** A claim as a limit: null for one that is missing or holds {@code *}. */
  public static @Nullable List<String> limitOf(@Nullable List<String> claim) {
    return claim == null || claim.contains(EVERY) ? null : claim;
  }
}
