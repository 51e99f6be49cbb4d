package org.casewell.system.scope;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.casewell.policy.State;
import org.casewell.system.Database;
import org.casewell.system.Suite;
import org.casewell.system.Wire;
import org.casewell.system.badinput.Probe;
import org.casewell.system.badinput.Scene;

/**
 * Sends each request as several outsiders and then as an insider, and lists what went wrong. Every
 * token has every role.
 */
final class Trial {

  /**
   * Where the outsiders work. Their applicant has the name and birth date of the insiders', so each
   * is a likely duplicate.
   */
  static final Scene.Setting AWAY = new Scene.Setting("WY", "Teton", "Wren");

  /** Where the records are that the outsiders must not reach. */
  static final Scene.Setting HERE = new Scene.Setting(null, "Adair", "Quillon");

  private static final int PAYMENTS = 2;
  private static final int MOST_PAGES = 10;
  private static final String AREA_CLAIM = "areas";

  private record Exchange(String user, Request request, Wire.Answer answer) {}

  final Probe unlimited;

  /** Works where the outsiders do, and makes their own records. */
  final Probe neighbour;

  private final Suite suite;
  private final Probe ofTheCounty;
  private final Probe ofTheStates;
  private final Map<String, Probe> outsiders = new LinkedHashMap<>();
  private final List<Exchange> toOutsiders = new ArrayList<>();
  private final List<Exchange> toInsiders = new ArrayList<>();

  /** The first fault of each route and kind. */
  private final Map<String, String> faults = new TreeMap<>();

  Trial(Suite suite) throws IOException {
    this.suite = suite;
    List<String> otherStates =
        Arrays.stream(State.values())
            .map(State::name)
            .filter(state -> !state.equals(AWAY.state()))
            .toList();
    List<String> away = List.of(AWAY.county());
    unlimited = user("unlimited", Map.of());
    neighbour = user("neighbour", Map.of("counties", away));
    ofTheStates = user("insider", Map.of("states", otherStates));
    ofTheCounty =
        user(
            "insider",
            Map.of(
                "states",
                otherStates,
                "counties",
                List.of(HERE.county()),
                AREA_CLAIM,
                List.of(HERE.county())));
    addOutsider("states", Map.of("states", List.of(AWAY.state())));
    addOutsider("counties", Map.of("counties", away));
    addOutsider("counties-in-the-same-states", Map.of("states", otherStates, "counties", away));
    addOutsider(AREA_CLAIM, Map.of(AREA_CLAIM, away));
    for (String county : List.of(HERE.county(), AWAY.county())) {
      Request.of(
              PAYMENTS,
              "PUT",
              "/v1/areas/" + county,
              "2026-06-15",
              "{\"counties\": [\"" + county + "\"]}")
          .sendBy(unlimited);
    }
  }

  private void addOutsider(String name, Map<String, Object> claims) throws IOException {
    outsiders.put(name, user("outsider-by-" + name, claims));
  }

  private Probe user(String name, Map<String, Object> scope) throws IOException {
    var claims = new HashMap<>(scope);
    claims.put("hospital", "demo");
    return new Probe(new Wire(suite, name, claims));
  }

  /** The narrowest token that must be able to use such a route. */
  Probe insider(Reach reach) {
    return switch (reach) {
      case SHARED, BY_COUNTY -> ofTheCounty;
      case BY_STATE -> ofTheStates;
      case WHOLE -> unlimited;
    };
  }

  /**
   * Gives the insider's answer.
   *
   * @param refusals the statuses that an outsider may get, or none for any
   */
  Wire.Answer send(Request request, Reach reach, List<Integer> refusals) {
    Map<String, Wire.Answer> answers = sendAsOutsiders(request);
    Wire.Answer inside = request.sendBy(insider(reach));
    toInsiders.add(new Exchange("insider", request, inside));
    answers.forEach(
        (user, answer) -> {
          boolean badForAnyone = answer.status() == 400 && inside.status() == 400;
          if (!refusals.isEmpty() && !refusals.contains(answer.status()) && !badForAnyone) {
            fail("not " + refusals, new Exchange(user, request, answer));
          }
        });
    if ((inside.status() == 403 || inside.status() == 404)
        && request.sendBy(unlimited).status() != inside.status()) {
      fail("refused in scope", new Exchange("insider", request, inside));
    }
    return inside;
  }

  /** Lists are read on to their later pages. Only payment-service knows areas. */
  Map<String, Wire.Answer> sendAsOutsiders(Request request) {
    var answers = new LinkedHashMap<String, Wire.Answer>();
    outsiders.forEach(
        (name, user) -> {
          if (request.service() == PAYMENTS || !name.equals(AREA_CLAIM)) {
            Wire.Answer answer = request.sendBy(user);
            answers.put(name, answer);
            toOutsiders.add(new Exchange(name, request, answer));
            for (int page = 1;
                page < MOST_PAGES
                    && request.method().equals("GET")
                    && answer.json().path("next").isTextual()
                    && !answer.json().path("items").isEmpty();
                page++) {
              answer = request.withQuery("cursor", answer.at("/next")).sendBy(user);
              toOutsiders.add(new Exchange(name, request, answer));
            }
          }
        });
    return answers;
  }

  /** Call this at the end, so that records which the requests made are known. */
  List<String> faults() {
    OutsideRecords outside = outsideRecords();
    for (Exchange exchange : toOutsiders) {
      List<String> told = outside.toldBy(exchange.answer().text(), exchange.request().toString());
      if (!told.isEmpty()) {
        fail("told", exchange, " " + told.subList(0, Math.min(3, told.size())));
      }
    }
    var all = new ArrayList<>(faults.values());
    for (String service : Database.SERVICES) {
      new Database(suite, service)
              .texts(
                  "select concat_ws(' ', kind, action, 'by', actor, subjects) from audit_entry where actor like 'outsider-%' and kind = 'CHANGE'")
              .stream()
              .filter(entry -> !outside.toldBy(entry, "").isEmpty())
              .forEach(all::add);
    }
    List.of(unlimited, neighbour, ofTheCounty, ofTheStates)
        .forEach(user -> all.addAll(user.failures));
    outsiders.values().forEach(user -> all.addAll(user.failures));
    return all;
  }

  /** The routes whose answers to the insider would have been faults as answers to an outsider. */
  List<String> routesThatToldTheInsider() {
    OutsideRecords outside = outsideRecords();
    return toInsiders.stream()
        .filter(
            exchange ->
                !outside.toldBy(exchange.answer().text(), exchange.request().toString()).isEmpty())
        .map(exchange -> routeOf(exchange.request()))
        .distinct()
        .toList();
  }

  private OutsideRecords outsideRecords() {
    return new OutsideRecords(
        suite, AWAY.state(), AWAY.county(), HERE.child(), Requests.IMPORTED_CHILD);
  }

  private void fail(String kind, Exchange exchange) {
    fail(kind, exchange, "");
  }

  private void fail(String kind, Exchange exchange, String detail) {
    faults.putIfAbsent(
        routeOf(exchange.request()) + kind,
        "%s%s: %s, %.250s -> %d %.300s"
            .formatted(
                kind,
                detail,
                exchange.user(),
                exchange.request(),
                exchange.answer().status(),
                exchange.answer().text())
            .replaceAll("\\s+", " "));
  }

  private static String routeOf(Request request) {
    return request.method()
        + " :"
        + request.service()
        + request
            .path()
            .replaceAll("\\?.*", "")
            .replaceAll("[0-9a-f-]{36}|\\d{8,}|\\b[A-Z]{2}\\b", "*");
  }
}
