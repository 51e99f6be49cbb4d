package org.casewell.platform.access;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Tells a client the id under which its request is in the logs, the events and the traces. */
public class TraceHeader {

  @ServerResponseFilter
  public void add(ContainerResponseContext response) {
    SpanContext trace = Span.current().getSpanContext();
    if (trace.isValid()) {
      response.getHeaders().putSingle("Trace-Id", trace.getTraceId());
    }
  }
}
