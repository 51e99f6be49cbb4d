package org.casewell.platform.pages;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import org.casewell.platform.problem.Problem;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/**
 * What all pages for people share: their place, their headers, and errors that a browser can show.
 */
public class Pages {
  public static final String PATH = "/pages";
  public static final String HTML = "text/html;charset=UTF-8";

  /** Pages run no script and load nothing from elsewhere. */
  static final String POLICY =
      "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

  /** A page that says one thing. */
  public static String saying(String title, String text) {
    return """
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="UTF-8"><meta name="viewport" content="width=device-width, initial-scale=1">
        <title>%1$s</title><link rel="stylesheet" href="/pages.css"></head>
        <body><main><h1>%1$s</h1><p>%2$s</p></main></body></html>
        """
        .formatted(escape(title), escape(text));
  }

  @ServerResponseFilter
  public void finish(RoutingContext request, ContainerResponseContext response) {
    if (!request.normalizedPath().startsWith(PATH + "/")) {
      return;
    }
    if (response.getEntity() instanceof Problem problem) {
      response.setEntity(saying(problem.title(), problem.detail()));
      response.getHeaders().putSingle(HttpHeaders.CONTENT_TYPE, HTML);
    }
    // The browser's own PDF viewer does not run under the policy.
    if (response.getEntity() instanceof byte[]) {
      response.getHeaders().putSingle("X-Frame-Options", "DENY");
    } else {
      response.getHeaders().putSingle("Content-Security-Policy", POLICY);
    }
    response.getHeaders().putSingle(HttpHeaders.CACHE_CONTROL, "no-store");
    response.getHeaders().putSingle("Referrer-Policy", "same-origin");
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }
}
