package org.casewell.platform.input;

import static java.util.stream.Collectors.toSet;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Refuses a query parameter that the route does not take: a mistyped filter must not list all. */
public class QueryGuard {
  private final Map<Method, Set<String>> known = new ConcurrentHashMap<>();

  @ServerRequestFilter
  public void refuseUnknown(UriInfo uri, ResourceInfo route) {
    MultivaluedMap<String, String> given = uri.getQueryParameters();
    if (given.isEmpty()) {
      return;
    }
    Set<String> names = known.computeIfAbsent(route.getResourceMethod(), QueryGuard::namesOf);
    var faults = new ArrayList<Fault>();
    given.forEach(
        (name, values) -> {
          if (!names.contains(name)) {
            faults.add(new Fault(Fault.safeToRepeat(name), "is not a parameter of this route"));
          } else if (values.size() > 1 || values.contains("")) {
            faults.add(new Fault(name, "must be given once, with a value"));
          }
        });
    Refusal.unlessEmpty(faults);
  }

  private static Set<String> namesOf(Method route) {
    return Arrays.stream(route.getParameters())
        .<AnnotatedElement>flatMap(
            parameter ->
                parameter.isAnnotationPresent(BeanParam.class)
                    ? Arrays.stream(parameter.getType().getDeclaredFields())
                    : Stream.of(parameter))
        .map(element -> element.getAnnotation(QueryParam.class))
        .filter(Objects::nonNull)
        .map(QueryParam::value)
        .collect(toSet());
  }
}
