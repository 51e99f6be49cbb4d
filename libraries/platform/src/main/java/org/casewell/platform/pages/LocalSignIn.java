package org.casewell.platform.pages;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.regex.Pattern;
import org.casewell.platform.config.Installation;
import org.casewell.platform.config.Mode;

/**
 * Signs a browser in where there is no OIDC provider: a link carries a local token into a cookie,
 * which stands in for the Authorization header on pages only. In production none of this is
 * mounted.
 */
class LocalSignIn {
  private static final String COOKIE = "casewell-token";
  private static final Pattern TOKEN = Pattern.compile("[\\w.-]{1,3000}");
  private static final Pattern PAGE = Pattern.compile("[a-z]+");

  /** Before any route that checks a token. */
  private static final int FIRST = -1000;

  void mount(@Observes Router router, Installation installation) {
    if (installation.mode() != Mode.PRODUCTION) {
      router.route(Pages.PATH + "/*").order(FIRST).handler(LocalSignIn::handle);
    }
  }

  private static void handle(RoutingContext context) {
    HttpServerRequest request = context.request();
    String path = context.normalizedPath();
    Cookie cookie = request.getCookie(COOKIE);
    if (path.equals(Pages.PATH + "/sign-in")) {
      signIn(
          context,
          requireNonNullElse(request.getParam("token"), ""),
          requireNonNullElse(request.getParam("to"), ""));
    } else if (path.equals(Pages.PATH + "/sign-out")) {
      context.response().addCookie(cookie("").setMaxAge(0));
      say(
          context,
          200,
          "You have signed out",
          "To sign in again, open the link that casewell up prints.");
    } else if (request.headers().contains(HttpHeaders.AUTHORIZATION)) {
      context.next();
    } else if (cookie != null && TOKEN.matcher(cookie.getValue()).matches()) {
      request.headers().set(HttpHeaders.AUTHORIZATION, "Bearer " + cookie.getValue());
      context.next();
    } else {
      say(context, 401, "Sign in", "Open the link that casewell up prints.");
    }
  }

  private static void signIn(RoutingContext context, String token, String page) {
    if (TOKEN.matcher(token).matches() && PAGE.matcher(page).matches()) {
      context
          .response()
          .addCookie(cookie(token))
          .setStatusCode(303)
          .putHeader(HttpHeaders.LOCATION, Pages.PATH + "/" + page)
          .end();
    } else {
      say(
          context,
          400,
          "Sign in",
          "This link is not whole. Copy all of the one that casewell up prints.");
    }
  }

  private static Cookie cookie(String token) {
    return Cookie.cookie(COOKIE, token)
        .setPath(Pages.PATH)
        .setHttpOnly(true)
        .setSameSite(CookieSameSite.LAX);
  }

  private static void say(RoutingContext context, int status, String title, String text) {
    context
        .response()
        .setStatusCode(status)
        .putHeader(HttpHeaders.CONTENT_TYPE, Pages.HTML)
        .putHeader("Content-Security-Policy", Pages.POLICY)
        .end(Pages.saying(title, text));
  }
}
