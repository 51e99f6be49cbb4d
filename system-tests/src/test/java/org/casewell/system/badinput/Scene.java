package org.casewell.system.badinput;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.casewell.system.Wire;
import org.jspecify.annotations.Nullable;

/**
 * Real records for requests to be about: a case in one of several conditions, a child and a vendor.
 * Each is made when it is first asked for.
 */
public final class Scene {

  /**
   * A condition of a case: where and when, the applicant's other facts, and the posts that bring it
   * about.
   */
  public enum Plot {
    COVERED(
        "PA",
        "2026-06-15",
        "\"birthDate\": \"1990-04-02\", \"pregnancy\": {\"babies\": 1}",
        "decisions {}"),
    PENDING("MO", "2026-06-15", "\"birthDate\": \"1990-04-02\""),
    CLOSING(
        "MD",
        "2026-06-15",
        "\"birthDate\": \"1990-04-02\"",
        "decisions {}",
        "closures {\"reason\": \"MOVED_OUT_OF_STATE\"}"),
    SPENDING_DOWN(
        "VT",
        "2026-06-15",
        "\"birthDate\": \"1950-04-02\"",
        "spend-downs {\"people\": [\"ana\"], \"start\": \"2026-06-01\", \"end\": \"2026-11-30\", \"amount\": 400}"),
    PAYING_PREMIUMS(
        "IA",
        "2010-06-15",
        "\"birthDate\": \"1970-04-02\"",
        "state-program-decisions {}",
        "premiums {\"person\": \"ana\", \"amount\": 40, \"reason\": \"By income.\"}"),
    DENIED(
        "TX",
        "2026-06-15",
        "\"birthDate\": \"1990-04-02\"",
        "denials {\"reason\": \"WHEREABOUTS_UNKNOWN\"}");

    private final String state;
    private final LocalDate today;
    private final String facts;
    private final String posts;

    Plot(String state, String today, String facts, String... posts) {
      this.state = state;
      this.today = LocalDate.parse(today);
      this.facts = facts;
      this.posts = String.join("\n", posts);
    }
  }

  /**
   * Where the records are, and the given name of the child among them.
   *
   * @param state null for the plot's own
   */
  public record Setting(@Nullable String state, String county, String child) {}

  private static final AtomicInteger NUMBERS = new AtomicInteger(40_000_000);

  private final Probe probe;
  private final Plot plot;
  private final Setting setting;
  private final Map<String, String> known = new HashMap<>();
  private final Map<String, String> ids = new TreeMap<>();
  private String childsStateId = "";

  Scene(Probe probe, Plot plot, Operation operation) {
    this(probe, plot, operation.service(), new Setting(null, "Cole", "Cleo"));
  }

  public Scene(Probe probe, Plot plot, int service, Setting setting) {
    this.setting = setting;
    this.probe = probe;
    this.plot = plot;
    known.putAll(
        Map.of(
            "state",
            requireNonNullElse(setting.state(), plot.state),
            "person",
            "ana",
            "people",
            "ana",
            "county",
            setting.county(),
            "month",
            "2026-06",
            "name",
            "North"));
    if (service == 2) {
      addChildAndVendor();
    } else {
      addCase();
    }
  }

  public LocalDate today() {
    return plot.today;
  }

  /** Values for fields and parameters of these names. */
  public Map<String, String> known() {
    return known;
  }

  /** The applicant of the case. */
  public String personId() {
    return ids.get("personId");
  }

  /** The state ID of the child on the case. */
  public String childsStateId() {
    return childsStateId;
  }

  String anyId(String name, Random random) {
    List<String> all = List.copyOf(ids.values());
    return ids.getOrDefault(
        name, all.isEmpty() ? new UUID(0, 1).toString() : all.get(random.nextInt(all.size())));
  }

  /**
   * The operation's path with real ids. A record that the scene lacks is looked for in its list, or
   * posted there.
   */
  public String fill(Operation operation, Random random) {
    var template = new StringBuilder();
    var path = new StringBuilder();
    for (String step : operation.path().substring(1).split("/", -1)) {
      String value =
          step.startsWith("{")
              ? segment(
                  step.substring(1, step.length() - 1),
                  operation.sibling("POST", template.toString()),
                  path.toString(),
                  random)
              : step;
      template.append('/').append(step);
      path.append('/').append(value);
    }
    return path.toString();
  }

  private String segment(String name, Operation maker, String list, Random random) {
    String own =
        switch (list) {
          case "/v1/cases" -> known.get("caseId");
          case "/v1/people" -> ids.get("personId");
          case "/v1/hospitals" -> "fuzzed";
          default -> known.get(name);
        };
    if (own != null) {
      return own;
    }
    for (int attempt = 0; attempt < 8 && maker.body().isObject(); attempt++) {
      Wire.Answer made =
          probe.json(maker.service(), "POST", list, today(), bodyFor(maker, list, random));
      if (made.status() == 201 && made.json().has("id")) {
        return made.at("/id");
      }
    }
    JsonNode items = probe.json(maker.service(), "GET", list, today(), "").json().path("items");
    return items.path(items.size() - 1).path("id").asText(new UUID(0, 1).toString());
  }

  /** A guessed filter could leave a mail batch empty. */
  private String bodyFor(Operation maker, String list, Random random) {
    return list.equals("/v1/mail-batches")
        ? "{\"caseId\": \"%s\"}".formatted(known.get("caseId"))
        : new Guesses(maker, this, random).body().toString();
  }

  private void addCase() {
    Wire.Answer file =
        probe.json(
            1,
            "POST",
            "/v1/cases",
            today(),
            """
        {"state": "%s", "appliedOn": "%s", "county": "%4$s", "address": {"line1": "3 Fir Lane", "city": "Erie", "state": "%1$s", "zip": "16501"},
         "people": [{"ref": "ana", "name": {"given": "Ana", "family": "Voss"}, "citizenship": "CITIZEN", %s, "incomes": [{"type": "WAGES", "amount": 1500, "frequency": "MONTHLY"}]},
                    {"ref": "cleo", "name": {"given": "%5$s", "family": "Voss"}, "birthDate": "2009-02-10", "citizenship": "CITIZEN", "parents": ["ana"]}]}
        """
                .formatted(
                    known.get("state"), today(), plot.facts, setting.county(), setting.child()));
    assertThat(file.status()).as("%s: %s", plot, file.text()).isEqualTo(201);
    known.put("caseId", file.at("/id"));
    childsStateId = file.at("/people/1/stateId");
    ids.putAll(Map.of("personId", file.at("/people/0/id"), "otherId", file.at("/people/1/id")));
    for (String post : plot.posts.lines().toList()) {
      String[] routeAndBody = post.split(" ", 2);
      Wire.Answer made =
          probe.json(
              1,
              "POST",
              "/v1/cases/" + file.at("/id") + "/" + routeAndBody[0],
              today(),
              routeAndBody[1]);
      assertThat(made.status()).as("%s: %s", post, made.text()).isBetween(200, 201);
      ids.put(routeAndBody[0].replaceAll("s$", "Id"), made.at("/id"));
    }
  }

  private void addChildAndVendor() {
    String dcn = String.valueOf(NUMBERS.incrementAndGet());
    known.putAll(Map.of("dcn", dcn, "dvn", "0" + dcn, "programArea", "CT", "serviceCode", "ITPO"));
    probe.json(
        2,
        "PUT",
        "/v1/children/" + dcn,
        today(),
        "{\"name\": {\"given\": \"%s\", \"family\": \"Orr\"}, \"birthDate\": \"2005-01-05\", \"county\": \"%s\"}"
            .formatted(setting.child(), setting.county()));
    probe.json(
        2,
        "PUT",
        "/v1/vendors/0" + dcn,
        today(),
        "{\"name\": \"Oak House\", \"address\": {\"line1\": \"1 Oak Road\", \"city\": \"Fulton\", \"state\": \"MO\", \"zip\": \"65251\"}}");
  }
}
