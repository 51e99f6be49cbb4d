package org.casewell.platform.messaging;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.casewell.events.Event;
import org.casewell.platform.access.Actor;
import org.jspecify.annotations.Nullable;

/**
 * The CloudEvents 1.0 envelope, with extension attributes that carry the business date and the
 * trace.
 */
record CloudEvent(
    String specversion,
    String id,
    String source,
    String type,
    String subject,
    Instant time,
    String datacontenttype,
    LocalDate businessdate,
    boolean datedbyclient,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String traceparent,
    Object data) {
  static final String MEDIA_TYPE = "application/cloudevents+json";

  static CloudEvent around(Event event, String service, Actor actor) {
    return new CloudEvent(
        "1.0",
        UUID.randomUUID().toString(),
        "/casewell/" + service,
        Event.typeOf(event.getClass()),
        event.key(),
        Instant.now(),
        APPLICATION_JSON,
        actor.today(),
        actor.datedByClient(),
        Traces.currentParent(),
        event);
  }
}
