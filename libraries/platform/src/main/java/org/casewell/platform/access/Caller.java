package org.casewell.platform.access;

import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import org.casewell.platform.config.Installation;
import org.casewell.platform.config.Mode;
import org.casewell.platform.input.Scalars;
import org.casewell.platform.problem.Refusal;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/** The client of the request being handled. */
@Singleton
public class Caller {
  public static final String BUSINESS_DATE = "Business-Date";

  private static final String SCOPE = Scope.class.getName();

  private final SecurityIdentity identity;
  private final CurrentVertxRequest request;
  private final Installation installation;

  Caller(SecurityIdentity identity, CurrentVertxRequest request, Installation installation) {
    this.identity = identity;
    this.request = request;
    this.installation = installation;
  }

  public Actor actor() {
    LocalDate given = businessDate(request.getCurrent().request().getHeader(BUSINESS_DATE));
    return new Actor(
        identity.getPrincipal().getName(),
        given != null ? given : installation.today(),
        given != null,
        request.getCurrent().get(SCOPE, Scope.NOTHING));
  }

  /** Sets what this request may see. Until then it sees nothing. */
  public void limitTo(Scope scope) {
    request.getCurrent().put(SCOPE, scope);
  }

  public boolean hasRole(String role) {
    return identity.hasRole(role);
  }

  /** The hospital that the token names. */
  public Optional<String> hospital() {
    return identity.getPrincipal() instanceof JsonWebToken token
        ? Optional.ofNullable(token.<Object>getClaim("hospital")).map(Object::toString)
        : Optional.empty();
  }

  /**
   * The only hospital whose records the caller may see, or null for a caller with one of these
   * roles.
   */
  public @Nullable String confinedToHospital(String... agencyRoles) {
    return Arrays.stream(agencyRoles).anyMatch(this::hasRole) ? null : hospital().orElse("");
  }

  /** Refuses a Business-Date on every route, also on those that never ask for the day. */
  @ServerRequestFilter
  public void checkBusinessDate(HttpHeaders headers) {
    businessDate(headers.getHeaderString(BUSINESS_DATE));
  }

  private @Nullable LocalDate businessDate(@Nullable String header) {
    if (header == null) {
      return null;
    }
    if (installation.mode() == Mode.PRODUCTION) {
      throw Refusal.invalid(BUSINESS_DATE, "is not taken in production");
    }
    return Scalars.read(BUSINESS_DATE, header, LocalDate.class);
  }
}
