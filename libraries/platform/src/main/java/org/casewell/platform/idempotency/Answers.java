package org.casewell.platform.idempotency;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.Response;
import java.security.MessageDigest;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.stored.ApiJson;
import org.casewell.platform.stored.Stored;

/** The answers that were given under idempotency keys. Each user has their own keys. */
@ApplicationScoped
class Answers {
  private static final int DAYS_KEPT = 30;

  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed as a whole.
  record Attempt(String user, String key, byte[][] fingerprints) {}

  @Stored("answer-header")
  private record Header(String name, String value) {}

  private final Sql sql;
  private final ApiJson json;

  Answers(Sql sql, ApiJson json) {
    this.sql = sql;
    this.json = json;
  }

  Optional<Response> earlier(Attempt attempt) {
    return sql.first(
        "select * from idempotent_answer where actor = ? and key = ?",
        row -> replay(row, attempt),
        attempt.user(),
        attempt.key());
  }

  @Transactional(rollbackOn = Exception.class)
  Response runAndKeep(Attempt attempt, Callable<Response> route) throws Exception {
    if (!sql.tryLock("idempotency " + attempt.user() + " " + attempt.key())) {
      throw inProgress();
    }
    return runOnce(attempt, route);
  }

  static Refusal inProgress() {
    return Refusal.wrongState(
        "REQUEST_IN_PROGRESS",
        "A request with this Idempotency-Key is still running. Try again in a moment.");
  }

  /** The caller holds the key. */
  Response runOnce(Attempt attempt, Callable<Response> route) throws Exception {
    Optional<Response> justFinished = earlier(attempt);
    if (justFinished.isPresent()) {
      return justFinished.get();
    }
    Response answer = route.call();
    List<Header> headers =
        answer.getStringHeaders().keySet().stream()
            .map(name -> new Header(name, answer.getHeaderString(name)))
            .toList();
    sql.update(
        "insert into idempotent_answer (actor, key, fingerprint, status, headers, body) values (?, ?, ?, ?, ?::json, ?)",
        attempt.user(),
        attempt.key(),
        attempt.fingerprints()[0],
        answer.getStatus(),
        sql.json(headers),
        answer.hasEntity() ? json.write(answer.getEntity()).getBytes(UTF_8) : new byte[0]);
    return answer;
  }

  @Scheduled(cron = "0 17 * * * ?")
  void forgetOld() {
    sql.update(
        "delete from idempotent_answer where stored_at < now() - make_interval(days => ?)",
        DAYS_KEPT);
  }

  private static Response replay(Row row, Attempt attempt) throws SQLException {
    byte[] stored = row.bytes("fingerprint");
    if (Arrays.stream(attempt.fingerprints())
        .noneMatch(own -> MessageDigest.isEqual(stored, own))) {
      throw Refusal.byRule(
          "IDEMPOTENCY_KEY_REUSED", "This Idempotency-Key was used for a different request.");
    }
    byte[] body = row.bytes("body");
    Response.ResponseBuilder response =
        Response.status(row.integer("status"))
            .entity(body.length == 0 ? null : body)
            .header("Idempotent-Replayed", true);
    row.jsonList("headers", Header.class)
        .forEach(header -> response.header(header.name(), header.value()));
    return response.build();
  }
}
