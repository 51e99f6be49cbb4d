package org.casewell.eligibility.lives;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.quarkus.arc.Arc;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.restassured.RestAssured;
import jakarta.enterprise.util.TypeLiteral;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.casewell.eligibility.SentEvents;
import org.casewell.events.Event;
import org.casewell.platform.access.Actor;
import org.casewell.platform.database.Sql;
import org.casewell.platform.messaging.EventHandler;
import org.casewell.testing.Client;

/**
 * The simulator's only door to eligibility-service. Requests go over HTTP, the mailroom's news goes
 * to the event handlers, and a case is observed in one query, which keeps a life quick.
 */
class Agency {
  static final ObjectMapper JSON =
      JsonMapper.builder()
          .addModule(new JavaTimeModule())
          .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();
  private static final String LOOK =
      """
      select json_build_object(
        'nextRunOn', least(f.calendar_on, (select min(due_on) from reminder where case_id = f.id)),
        'members', (select json_agg(json_build_object(
            'ref', m.ref, 'id', m.person_id, 'waits', m.stage = 'PENDING', 'renewalDue', m.renewal_due,
            'spans', (select coalesce(json_agg(json_build_object(
                'program', program, 'category', category, 'start', first_day, 'end', last_day) order by first_day, program), '[]')
              from coverage_span where person_id = m.person_id and superseded_at is null)) order by m.ref)
          from case_member m where m.case_id = f.id),
        'tasks', (select coalesce(json_agg(json_build_object(
            'id', id, 'kind', kind, 'about', about, 'text', text, 'dueOn', due_on) order by seq), '[]')
          from task where case_id = f.id and done_on is null),
        'published', (select coalesce(json_agg(json_build_object('seq', seq, 'envelope', payload::json) order by seq), '[]')
          from sent where key = f.id::text and seq > ?))::text as state
      from case_file f where id = ?
      """;

  /** A response. */
  record Answer(int status, JsonNode body) {
    String code() {
      return body.path("code").asText();
    }
  }

  private final Map<String, String> tokens = new ConcurrentHashMap<>();
  private final Sql sql = Arc.container().instance(Sql.class).get();
  private final List<EventHandler<?>> handlers =
      Arc.container().select(new TypeLiteral<EventHandler<?>>() {}).stream().toList();

  Agency() {
    SentEvents.keep();
  }

  Answer send(String method, String path, Object body, LocalDate today) {
    String role = path.equals("/v1/daily-runs") ? "admin" : "worker";
    try {
      var call =
          (HttpURLConnection)
              URI.create("http://127.0.0.1:" + RestAssured.port + path)
                  .toURL()
                  .openConnection(Proxy.NO_PROXY);
      call.setRequestMethod(method);
      call.setRequestProperty("Accept", "application/json");
      call.setRequestProperty(
          "Authorization", "Bearer " + tokens.computeIfAbsent(role, one -> Client.token(one, one)));
      call.setRequestProperty("Business-Date", today.toString());
      if (body != null) {
        call.setRequestProperty("Content-Type", "application/json");
        call.setDoOutput(true);
        JSON.writeValue(call.getOutputStream(), body);
      }
      int status = call.getResponseCode();
      try (InputStream answer = status < 400 ? call.getInputStream() : call.getErrorStream()) {
        return new Answer(status, JSON.readTree(answer.readAllBytes()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Hands an event to its handlers, as the inbox does. */
  @SuppressWarnings("unchecked")
  void deliver(Event event, LocalDate today) {
    QuarkusTransaction.requiringNew()
        .run(
            () ->
                handlers.stream()
                    .filter(handler -> handler.type().isInstance(event))
                    .forEach(
                        handler ->
                            ((EventHandler<Event>) handler)
                                .handle(event, new Actor("mailroom", today, true))));
  }

  /** The case as it stands, with the events that it has published since one. */
  CaseState look(UUID caseId, long afterSeq) {
    try {
      return JSON.readValue(
          sql.first(LOOK, row -> row.text("state"), afterSeq, caseId).orElseThrow(),
          CaseState.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
