package org.casewell.system.badinput;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.casewell.system.Broker;
import org.casewell.system.Database;
import org.casewell.system.Suite;
import org.casewell.system.Wire;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/**
 * For every operation of the OpenAPI documents: finds a request that it takes, and then twists one
 * field, parameter or header at a time.
 */
@Order(Order.DEFAULT + 2)
class WrongRequestsIT {

  private static final long SEED = Long.getLong("seed", 1);
  private static final int TWISTS = Integer.getInteger("fuzz.twists", 6);
  private static final int GUESSES_A_PLOT = 8;
  private static final Pattern SSN = Pattern.compile("987-?65-?4320");

  /** A request that was taken, or else the last one tried. */
  private record Base(Scene.Plot plot, JsonNode body, boolean taken) {}

  private final Suite suite = Suite.get();

  @Test
  void noneBringsA500OrAHangAndWhatTheSchemaForbidsIsRefused() throws IOException {
    var probe = new Probe(suite);
    List<Operation> operations = Operation.all();
    int taken = 0;
    for (Operation operation : operations) {
      var random = new Random(SEED + operation.toString().hashCode());
      Base base =
          operation.body().isObject()
              ? findBase(probe, operation, random)
              : new Base(Scene.Plot.CLOSING, Wire.JSON.createObjectNode(), false);
      taken += base.taken() ? 1 : 0;
      twistBody(probe, operation, base, random);
      twistTheRest(probe, operation, base, random);
    }
    new Broker(suite).awaitQuiet();

    System.out.printf(
        "Seed %d: %d operations, %d of the %d with a JSON body took a guess; answers %s%n",
        SEED,
        operations.size(),
        taken,
        operations.stream().filter(operation -> operation.body().isObject()).count(),
        probe.statuses);
    assertThat(probe.failures).isEmpty();
    assertThat(taken)
        .as("operations that took a guess, which gives their refusals meaning")
        .isGreaterThan(50);
    assertThat(Database.SERVICES)
        .flatMap(
            service ->
                new Database(suite, service)
                    .texts(
                        "select cause || encode(payload, 'escape') from parked_event where attempts > 0"))
        .isEmpty();
    assertThat(new Database(suite, "eligibility").texts("select case_id from case_set_aside"))
        .isEmpty();
  }

  private static Base findBase(Probe probe, Operation operation, Random random) {
    Base best = null;
    for (Scene.Plot plot : Scene.Plot.values()) {
      var scene = new Scene(probe, plot, operation);
      String path = scene.fill(operation, random);
      for (int guess = 0; guess < GUESSES_A_PLOT; guess++) {
        JsonNode body = new Guesses(operation, scene, random).body();
        int status =
            probe
                .json(operation.service(), operation.method(), path, scene.today(), body.toString())
                .status();
        if (status < 300) {
          return new Base(plot, body, true);
        }
        if (best == null || status > 404) {
          best = new Base(plot, body, false);
        }
      }
    }
    return best;
  }

  /** What is taken is then decided, run and shown, as a stored oddity can fail later. */
  private static void twistBody(Probe probe, Operation operation, Base base, Random random) {
    if (!operation.body().isObject()) {
      return;
    }
    var scene = new Scene(probe, base.plot(), operation);
    String path = scene.fill(operation, random);
    for (Twists.Twist twist :
        sample(Twists.of(operation, base.body(), new Guesses(operation, scene, random)), random)) {
      String body = twist.applyTo(base.body());
      Wire.Answer answer =
          probe.json(operation.service(), operation.method(), path, scene.today(), body);
      if (SSN.matcher(answer.text()).find() || (twist.wrong() && answer.status() < 400)) {
        probe.fail(operation + " " + twist, answer);
      }
      if (answer.status() < 300 && operation.path().matches("/v1/(cases|people/\\{).*")) {
        followUp(
            probe,
            operation.path().equals("/v1/cases") ? answer.at("/id") : scene.known().get("caseId"),
            scene.today(),
            operation + " " + body);
        scene = new Scene(probe, base.plot(), operation);
        path = scene.fill(operation, random);
      }
    }
  }

  private static void followUp(Probe probe, String caseId, LocalDate today, String cause) {
    String after = "after " + cause;
    probe.send(
        probe.wire.json(1, "POST", "/v1/cases/" + caseId + "/decisions", today.toString(), "{}"),
        after);
    probe.send(
        probe.wire.json(
            1,
            "POST",
            "/v1/daily-runs",
            today.plusMonths(10).toString(),
            "{\"caseId\": \"" + caseId + "\"}"),
        after);
    probe.send(probe.wire.to(1, "/pages/cases/" + caseId), after);
  }

  private static void twistTheRest(Probe probe, Operation operation, Base base, Random random) {
    var scene = new Scene(probe, base.plot(), operation);
    String path = scene.fill(operation, random);
    String body = base.body().toString();
    var requests = new ArrayList<Runnable>();
    var paths = new ArrayList<String>();
    for (JsonNode parameter : operation.parameters("query")) {
      Twists.ofParameter(operation, parameter.get("schema"))
          .forEach(
              text -> paths.add(path + "?" + parameter.get("name").asText() + "=" + escape(text)));
    }
    for (JsonNode parameter : operation.parameters("path")) {
      int step =
          List.of(operation.path().split("/", -1))
              .indexOf("{" + parameter.get("name").asText() + "}");
      for (String text : Twists.ofParameter(operation, parameter.get("schema"))) {
        String[] steps = path.split("/", -1);
        steps[step] = escape(text);
        paths.add(String.join("/", steps));
      }
    }
    paths.forEach(
        twisted ->
            requests.add(
                () ->
                    probe.json(
                        operation.service(), operation.method(), twisted, scene.today(), body)));
    for (String header :
        List.of(
            "Business-Date: 1000-01-01",
            "Business-Date: 9999-12-31",
            "Business-Date: soon",
            "If-Match: W/\"",
            "Idempotency-Key: " + "k".repeat(300),
            "Accept: ;/=;q=x",
            "Accept: text/csv",
            "Accept: application/pdf",
            "Content-Type: /;",
            "Content-Type: application/json;charset=none",
            "traceparent: 00-zz")) {
      String[] nameAndValue = header.split(": ", 2);
      requests.add(
          () ->
              probe.send(
                  probe
                      .wire
                      .json(
                          operation.service(),
                          operation.method(),
                          path,
                          scene.today().toString(),
                          body)
                      .setHeader(nameAndValue[0], nameAndValue[1]),
                  header + " " + body));
    }
    for (String whole : List.of("", "null", "[]", "{", "[".repeat(10_000))) {
      requests.add(
          () ->
              probe.json(
                  operation.service(),
                  operation.method(),
                  path,
                  scene.today(),
                  operation.path().endsWith("runs") && whole.isEmpty() ? "0" : whole));
    }
    sample(requests, random).forEach(Runnable::run);
  }

  private static String escape(String text) {
    // The HTTP server answers a request line past 4,096 bytes itself, and hangs up.
    return URLEncoder.encode(text.substring(0, Math.min(text.length(), 3000)), UTF_8)
        .replace("+", "%20");
  }

  private static <T> List<T> sample(List<T> all, Random random) {
    Collections.shuffle(all, random);
    return all.subList(0, Math.min(TWISTS, all.size()));
  }
}
