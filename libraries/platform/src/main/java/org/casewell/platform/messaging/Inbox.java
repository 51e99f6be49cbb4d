package org.casewell.platform.messaging;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.casewell.events.Event;
import org.casewell.events.Topic;
import org.casewell.platform.access.Actor;
import org.casewell.platform.config.Installation;
import org.casewell.platform.database.Sql;

/** Hands each event to its handlers once: the mark that it was seen commits with their work. */
@Singleton
class Inbox {
  private final List<EventHandler<?>> handlers;
  private final Sql sql;
  private final ObjectReader json;
  private final Installation installation;
  private final Traces traces;

  Inbox(
      @All List<EventHandler<?>> handlers,
      Sql sql,
      ObjectMapper json,
      Installation installation,
      Traces traces) {
    this.handlers = handlers;
    this.sql = sql;
    this.json = json.reader().with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
    this.installation = installation;
    this.traces = traces;
  }

  Set<Topic> topics() {
    return handlers.stream().map(handler -> Topic.of(handler.type())).collect(toSet());
  }

  /**
   * An event's place in the queue; nothing if nobody here handles it. One that cannot be read is
   * queued too, and is parked in its turn.
   */
  Optional<Urgency> urgencyOf(byte[] payload) {
    try {
      JsonNode event = json.readTree(payload);
      List<EventHandler<?>> interested = handlersOf(event.required("type").asText());
      boolean urgent =
          interested.stream().anyMatch(handler -> isUrgent(handler, event.required("data")));
      return interested.isEmpty()
          ? Optional.empty()
          : Optional.of(Urgency.of(urgent, event.has(Traces.PARENT)));
    } catch (IOException | RuntimeException e) {
      return Optional.of(Urgency.REQUESTED);
    }
  }

  /** Call this in a transaction. An event of a type that nobody here handles is passed over. */
  void deliver(byte[] payload) {
    try {
      JsonNode event = json.readTree(payload);
      String type = event.required("type").asText();
      List<EventHandler<?>> interested = handlersOf(type);
      if (!interested.isEmpty()
          && sql.update(
                  "insert into inbox (event_id) values (?) on conflict do nothing",
                  event.required("id").asText())
              == 1) {
        // An event that waited for days is acted on today, unless a client chose its business date.
        boolean datedByClient = event.path("datedbyclient").asBoolean();
        var actor =
            new Actor(
                event.required("source").asText(),
                datedByClient
                    ? LocalDate.parse(event.required("businessdate").asText())
                    : installation.today(),
                datedByClient);
        traces.continuing(
            event.path(Traces.PARENT).asText(),
            type,
            () -> interested.forEach(handler -> handle(handler, event.required("data"), actor)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<EventHandler<?>> handlersOf(String type) {
    return handlers.stream().filter(handler -> Event.typeOf(handler.type()).equals(type)).toList();
  }

  private <E extends Event> void handle(EventHandler<E> handler, JsonNode data, Actor actor) {
    handler.handle(read(handler, data), actor);
  }

  private <E extends Event> boolean isUrgent(EventHandler<E> handler, JsonNode data) {
    return handler.isUrgent(read(handler, data));
  }

  private <E extends Event> E read(EventHandler<E> handler, JsonNode data) {
    try {
      return json.treeToValue(data, handler.type());
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
