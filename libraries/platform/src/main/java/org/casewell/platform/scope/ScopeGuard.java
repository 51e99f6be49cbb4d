package org.casewell.platform.scope;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Singleton;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Scope;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.config.CannotStart;
import org.casewell.platform.input.Scalars;
import org.casewell.platform.problem.Refusal;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Stands before every route. It gives the request its scope, and answers for a named record that is
 * outside it. A route with no rule stops the service from starting.
 */
@Singleton
public class ScopeGuard {
  private static final Map<String, RouteRule> PLATFORM_ROUTES =
      Map.of(
          "/v1/audit-entries",
          RouteRule.FILTERED,
          "/v1/parked-events",
          RouteRule.WHOLE,
          "/v1/data-key",
          RouteRule.WHOLE);

  private final Map<Method, RouteRule> byRoute = new ConcurrentHashMap<>();
  private final ScopeRules rules;
  private final SecurityIdentity identity;
  private final Caller caller;
  private final Turns turns;
  private final boolean required;

  ScopeGuard(
      ScopeRules rules,
      SecurityIdentity identity,
      Caller caller,
      Turns turns,
      @ConfigProperty(name = "casewell.require-scope", defaultValue = "false") boolean required) {
    this.rules = rules;
    this.identity = identity;
    this.caller = caller;
    this.turns = turns;
    this.required = required;
  }

  void requireRuleForEveryRoute(@Observes StartupEvent event, BeanManager beans) {
    beans.getBeans(Object.class, Any.Literal.INSTANCE).stream()
        .<Class<?>>map(Bean::getBeanClass)
        .filter(type -> type.isAnnotationPresent(Path.class))
        .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
        .filter(ScopeGuard::isRoute)
        .forEach(this::ruleOf);
  }

  @ServerRequestFilter
  public void admit(ResourceInfo route, UriInfo uri) {
    RouteRule rule = byRoute.computeIfAbsent(route.getResourceMethod(), this::ruleOf);
    if (rule.equals(RouteRule.OPEN)) {
      return;
    }
    Scope scope = rules.scopeOf(ScopeClaims.of(identity)).orElseGet(this::withoutClaims);
    caller.limitTo(scope);
    if (rule.equals(RouteRule.WHOLE) && !scope.isEverything()) {
      throw Refusal.forbidden(
          "This route concerns the whole installation, and the token is limited to a part of it.");
    }
    if (rule instanceof RouteRule.Named named) {
      String id =
          Scalars.read(
              named.parameter(), uri.getPathParameters().getFirst(named.parameter()), String.class);
      if (!scope.isEverything() && !rules.outside(scope, named.kind(), List.of(id)).isEmpty()) {
        throw Refusal.notFound(named.kind());
      }
      turns.take(Subject.of(named.kind(), id));
    }
  }

  private Scope withoutClaims() {
    if (required) {
      throw Refusal.forbidden(
          "This installation requires a scope, and the token has no claim of one that this service knows, such as states.");
    }
    return Scope.EVERYTHING;
  }

  private RouteRule ruleOf(Method route) {
    String template =
        Stream.of(
                route.getDeclaringClass().getAnnotation(Path.class),
                route.getAnnotation(Path.class))
            .filter(Objects::nonNull)
            .map(Path::value)
            .collect(joining("/", "", "/"))
            .replaceAll("/+", "/");
    return Stream.of(PLATFORM_ROUTES, rules.routes())
        .flatMap(routes -> routes.entrySet().stream())
        .filter(rule -> template.startsWith(rule.getKey() + "/"))
        .max(comparing(rule -> rule.getKey().length()))
        .map(Map.Entry::getValue)
        .orElseThrow(
            () ->
                new CannotStart(
                    "the route " + template + " has no rule in the service's ScopeRules."));
  }

  private static boolean isRoute(Method method) {
    return Arrays.stream(method.getAnnotations())
        .anyMatch(annotation -> annotation.annotationType().isAnnotationPresent(HttpMethod.class));
  }
}
