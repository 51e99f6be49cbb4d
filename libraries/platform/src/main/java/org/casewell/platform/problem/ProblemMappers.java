package org.casewell.platform.problem;

import io.quarkus.oidc.OIDCException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers every failure with a problem document. */
public class ProblemMappers {
  private static final Logger LOG = Logger.getLogger(ProblemMappers.class);

  @ServerExceptionMapper
  public Response refused(Refusal refusal) {
    return refusal.answer();
  }

  @ServerExceptionMapper(
      value = {UnauthorizedException.class, AuthenticationFailedException.class},
      priority = 1)
  public Response unauthenticated() {
    return Problem.of(
            401, "UNAUTHENTICATED", "Send a valid bearer token in the Authorization header.")
        .response()
        .header(HttpHeaders.WWW_AUTHENTICATE, "Bearer")
        .build();
  }

  @ServerExceptionMapper(value = ForbiddenException.class, priority = 1)
  public Response forbidden() {
    return Problem.of(403, "FORBIDDEN", "The token has none of the roles that this route takes.")
        .response()
        .build();
  }

  @ServerExceptionMapper
  public Response unroutable(WebApplicationException failure) {
    int status = failure.getResponse().getStatus();
    Problem problem =
        switch (status) {
          case 404 -> Refusal.notFound("route").problem();
          case 405 ->
              Problem.of(status, "METHOD_NOT_ALLOWED", "This route does not take this method.");
          case 406 ->
              Problem.of(
                  status,
                  "NOT_ACCEPTABLE",
                  "This route cannot answer in a type that Accept names.");
          case 413 -> Refusal.tooLarge("The body is too large.").problem();
          case 415 ->
              Problem.of(
                  status,
                  "UNSUPPORTED_MEDIA_TYPE",
                  "This route does not take this Content-Type; /q/openapi names the one it does.");
          default ->
              status < 500
                  ? Refusal.invalid("", "or a header cannot be read").problem()
                  : unexpected(failure);
        };
    return problem.response().build();
  }

  @ServerExceptionMapper
  public Response failed(Throwable failure) {
    if (Outage.isBusy(failure)) {
      return Refusal.busy().answer();
    }
    if (Outage.explains(failure) || failure instanceof OIDCException) {
      LOG.warnf("Answering 503: %s", failure.getMessage());
      return Problem.of(
              503,
              "UNAVAILABLE",
              "The database or the identity provider is out of reach. Try again, with the same Idempotency-Key.")
          .response()
          .header(HttpHeaders.RETRY_AFTER, 5)
          .build();
    }
    return unexpected(failure).response().build();
  }

  private static Problem unexpected(Throwable failure) {
    UUID reference = UUID.randomUUID();
    LOG.errorf(failure, "Unexpected failure %s", reference);
    return Problem.of(
        500,
        "INTERNAL_ERROR",
        "Something went wrong on our side. The log has it under " + reference + ".");
  }
}
