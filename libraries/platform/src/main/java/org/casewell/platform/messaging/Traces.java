package org.casewell.platform.messaging;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.Scope;
import io.opentelemetry.context.propagation.TextMapGetter;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Carries a request's W3C trace through the outbox and Kafka into the work that its events cause.
 */
@Singleton
class Traces {

  static final String PARENT = "traceparent";

  private static final TextMapGetter<String> PARENT_ONLY =
      new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(String parent) {
          return List.of(PARENT);
        }

        @Override
        public @Nullable String get(@Nullable String parent, String key) {
          return key.equals(PARENT) ? parent : null;
        }
      };

  private final Tracer tracer;

  Traces(Tracer tracer) {
    this.tracer = tracer;
  }

  /** Null in scheduled work, which no request caused. */
  static @Nullable String currentParent() {
    var headers = new HashMap<String, String>();
    W3CTraceContextPropagator.getInstance()
        .inject(Context.current(), headers, (unused, name, value) -> headers.put(name, value));
    return headers.get(PARENT);
  }

  /**
   * Does the work as part of the parent's trace, or of a new one when the parent is empty or
   * malformed.
   */
  void continuing(String parent, String name, Runnable work) {
    Span span =
        tracer
            .spanBuilder(name)
            .setSpanKind(SpanKind.CONSUMER)
            .setParent(
                W3CTraceContextPropagator.getInstance()
                    .extract(Context.root(), parent, PARENT_ONLY))
            .startSpan();
    try (Scope unused = span.makeCurrent()) {
      work.run();
    } catch (RuntimeException e) {
      span.setStatus(StatusCode.ERROR, e.getClass().getSimpleName());
      throw e;
    } finally {
      span.end();
    }
  }
}
