package org.casewell.platform.problem;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ends a request with a problem document, and rolls back its transaction. */
public final class Refusal extends WebApplicationException {
  private final transient Problem problem;
  private final @Nullable Duration wait;

  private Refusal(Problem problem) {
    this(problem, null);
  }

  private Refusal(Problem problem, @Nullable Duration wait) {
    super(problem.detail(), problem.status());
    this.problem = problem;
    this.wait = wait;
  }

  /** 400. */
  public static Refusal invalid(String field, String message) {
    return invalid(List.of(new Fault(field, message)));
  }

  /** 400, with at least one fault. */
  public static Refusal invalid(List<Fault> faults) {
    Fault first = faults.get(0);
    String detail =
        (first.field().isEmpty() ? "The body" : first.field())
            + " "
            + first.message()
            + (faults.size() > 1 ? "; errors lists the other faults" : "");
    return new Refusal(
        Problem.of(
            400, "INVALID_INPUT", detail, faults.stream().limit(Problem.MAX_FAULTS).toList()));
  }

  /** Throws a 400 unless the list is empty. */
  public static void unlessEmpty(List<Fault> faults) {
    if (!faults.isEmpty()) {
      throw invalid(faults);
    }
  }

  /** 403. */
  public static Refusal forbidden(String detail) {
    return new Refusal(Problem.of(403, "FORBIDDEN", detail));
  }

  /** 404. */
  public static Refusal notFound(String what) {
    return new Refusal(Problem.of(404, "NOT_FOUND", "There is no such " + what + "."));
  }

  /** 409: the record is not in a state that allows this. */
  public static Refusal wrongState(String code, String detail) {
    return new Refusal(Problem.of(409, code, detail));
  }

  /** 412. */
  public static Refusal changedSinceRead() {
    return new Refusal(
        Problem.of(
            412,
            "PRECONDITION_FAILED",
            "If-Match does not name the record's current version. Read it again."));
  }

  /** 413. */
  public static Refusal tooLarge(String detail) {
    return new Refusal(Problem.of(413, "TOO_LARGE", detail));
  }

  /** 422: the request is well formed, and a rule forbids it. */
  public static Refusal byRule(String code, String detail) {
    return new Refusal(Problem.of(422, code, detail));
  }

  /** 429. */
  public static Refusal tooMany(String detail, Duration wait) {
    return new Refusal(Problem.of(429, "TOO_MANY_REQUESTS", detail), wait);
  }

  /** 503: other work is holding the record. */
  public static Refusal busy() {
    return new Refusal(
        Problem.of(
            503,
            "UNAVAILABLE",
            "Other work is holding this record, and nothing was changed. Try again, with the same Idempotency-Key."),
        Duration.ofSeconds(4));
  }

  /** The same refusal, with its faults named as fields of one part of a larger request. */
  public Refusal within(String part) {
    List<Fault> faults = problem.errors();
    return faults == null
        ? this
        : invalid(
            faults.stream()
                .map(
                    fault ->
                        new Fault(
                            fault.field().isEmpty() ? part : part + "." + fault.field(),
                            fault.message()))
                .toList());
  }

  public Problem problem() {
    return problem;
  }

  Response answer() {
    return problem
        .response()
        .header(HttpHeaders.RETRY_AFTER, wait == null ? null : wait.toSeconds() + 1)
        .build();
  }
}
