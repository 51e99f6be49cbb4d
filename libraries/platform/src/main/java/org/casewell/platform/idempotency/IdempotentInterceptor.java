package org.casewell.platform.idempotency;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.casewell.platform.access.Caller;
import org.casewell.platform.config.DataKey;
import org.casewell.platform.input.RequestContent;
import org.casewell.platform.problem.Refusal;

/** Carries out {@link Idempotent}. A refusal that changed nothing is not kept. */
@Idempotent
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
class IdempotentInterceptor {
  private static final Pattern KEY = Pattern.compile("[ -~]{1,255}");

  private final CurrentVertxRequest current;
  private final Caller caller;
  private final Answers answers;
  private final DataKey dataKey;
  private final LongRequests longRequests;

  IdempotentInterceptor(
      CurrentVertxRequest current,
      Caller caller,
      Answers answers,
      DataKey dataKey,
      LongRequests longRequests) {
    this.longRequests = longRequests;
    this.current = current;
    this.caller = caller;
    this.answers = answers;
    this.dataKey = dataKey;
  }

  @AroundInvoke
  Object once(InvocationContext route) throws Exception {
    RoutingContext request = current.getCurrent();
    String key = request.request().getHeader(Idempotent.HEADER);
    boolean inParts = route.getMethod().isAnnotationPresent(CommitsInParts.class);
    if (key == null) {
      return inParts ? longRequests.inTurn(route::proceed) : route.proceed();
    }
    if (!KEY.matcher(key).matches()) {
      throw Refusal.invalid(Idempotent.HEADER, "must be 1 to 255 printable ASCII characters");
    }
    byte[][] fingerprints =
        dataKey.fingerprints(
            (request.request().uri() + "\n").getBytes(UTF_8), RequestContent.of(request));
    var attempt = new Answers.Attempt(caller.actor().user(), key, fingerprints);
    Optional<Response> earlier = answers.earlier(attempt);
    if (earlier.isPresent()) {
      return earlier.get();
    }
    Callable<Response> work = () -> (Response) route.proceed();
    return inParts
        ? longRequests.holding(
            attempt, () -> longRequests.inTurn(() -> answers.runOnce(attempt, work)))
        : answers.runAndKeep(attempt, work);
  }
}
