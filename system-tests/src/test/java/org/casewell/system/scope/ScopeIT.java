package org.casewell.system.scope;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.casewell.system.Broker;
import org.casewell.system.Suite;
import org.casewell.system.Wire;
import org.casewell.system.badinput.Operation;
import org.casewell.system.badinput.Probe;
import org.casewell.system.badinput.Scene;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/**
 * A token that is limited to a state, a county or an area learns nothing of the rest, and changes
 * none of it.
 */
@Order(Order.DEFAULT + 3)
class ScopeIT {

  private static final int ELIGIBILITY = 1;
  private static final int PAYMENTS = 2;
  private static final int NOTICES = 3;
  private static final int GUESSES_A_PLOT = 3;
  private static final String TODAY = "2026-06-15";
  private static final String FORM = "application/x-www-form-urlencoded";
  private static final Pattern NAMES_A_RECORD = Pattern.compile("\\{(?!state}|county}|month})");
  private static final List<Integer> ANY = List.of();
  private static final List<Integer> FORBIDDEN = List.of(403);
  private static final List<Integer> NOT_FOUND = List.of(404);

  private static final AtomicInteger BIRTH_YEARS = new AtomicInteger(2010);

  private record SceneKey(Scene.Plot plot, int service, Reach reach) {}

  private final Suite suite = Suite.get();
  private final Trial trial;
  private final Random random = new Random(Long.getLong("seed", 1));
  private final Map<SceneKey, Scene> unspoiled = new HashMap<>();

  ScopeIT() throws IOException {
    trial = new Trial(suite);
  }

  /** Each service's writes come before its reads, so that the lists have something in them. */
  @Test
  void everyOperationOfTheContractsKeepsToTheScope() throws IOException {
    List<Operation> operations =
        Operation.all().stream()
            .sorted(
                Comparator.comparing(Operation::service)
                    .thenComparing(operation -> operation.method().equals("GET")))
            .toList();
    var neverTaken = new ArrayList<Operation>();
    int service = ELIGIBILITY;
    for (Operation operation : operations) {
      if (operation.service() != service) {
        new Broker(suite).awaitQuiet();
        service = operation.service();
      }
      if (!tryInEachPlot(operation)) {
        neverTaken.add(operation);
      }
    }

    List<String> telling = trial.routesThatToldTheInsider();
    System.out.printf(
        "%d operations, %d told the insider of a record. No guess was taken by %d: %s%n",
        operations.size(), telling.size(), neverTaken.size(), neverTaken);
    assertThat(trial.faults()).isEmpty();
    assertThat(neverTaken)
        .as("operations whose refusals prove less")
        .hasSizeLessThan(operations.size() / 3);
    assertThat(telling)
        .as("the search of answers can find something")
        .contains(
            "GET :1/v1/cases",
            "GET :1/v1/coverage-feed",
            "POST :1/v1/x12/eligibility",
            "GET :2/v1/payments",
            "GET :3/v1/notices",
            "GET :3/v1/audit-entries");
  }

  /** Says whether the insider's request was taken. */
  private boolean tryInEachPlot(Operation operation) throws IOException {
    Reach reach = Reach.of(operation.method(), operation.path());
    List<Integer> refusals = refusalsOf(reach, NAMES_A_RECORD.matcher(operation.path()).find());
    int guesses = operation.body().isObject() ? GUESSES_A_PLOT : 1;
    // The plots are conditions of a case, which matter only to eligibility-service.
    for (Scene.Plot plot :
        operation.service() == ELIGIBILITY
            ? List.of(Scene.Plot.values())
            : List.of(Scene.Plot.COVERED)) {
      var key = new SceneKey(plot, operation.service(), reach);
      Scene scene =
          unspoiled.computeIfAbsent(
              key, unused -> new Scene(trial.insider(reach), plot, key.service(), Trial.HERE));
      if (operation.service() == NOTICES) {
        // An empty mail batch is in every scope, so each operation gets a letter that no batch has
        // taken.
        suite.awaitNotices("caseId=" + scene.known().get("caseId"));
        unspoiled.remove(key);
      }
      String path = scene.fill(operation, random);
      for (int guess = 0; guess < guesses; guess++) {
        boolean taken = false;
        for (Request request : Requests.of(operation, path, scene, random)) {
          taken |= trial.send(request, reach, refusals).status() < 300;
        }
        if (taken) {
          if (!operation.method().equals("GET")) {
            unspoiled.remove(key);
          }
          return true;
        }
      }
    }
    return false;
  }

  /**
   * A route that names no record may answer, so long as it tells of nothing and changes nothing
   * outside.
   */
  private static List<Integer> refusalsOf(Reach reach, boolean namesARecord) {
    return switch (reach) {
      case SHARED -> ANY;
      case WHOLE -> FORBIDDEN;
      case BY_STATE -> namesARecord ? List.of(403, 404) : ANY;
      case BY_COUNTY -> namesARecord ? NOT_FOUND : ANY;
    };
  }

  @Test
  void makingARecordOutsideIsForbidden() {
    Scene child = sceneHere(PAYMENTS);
    String parties =
        "\"dcn\": \"%s\", \"dvn\": \"%s\", \"programArea\": \"CT\", \"serviceCode\": \"ITPO\""
            .formatted(child.known().get("dcn"), child.known().get("dvn"));

    take(
        Request.of(
            ELIGIBILITY, "POST", "/v1/cases", TODAY, application("PA", Trial.HERE.county(), "")),
        FORBIDDEN);
    take(hospitalRequest(), FORBIDDEN);
    take(
        Request.of(ELIGIBILITY, "PUT", "/v1/offices/PA/" + Trial.HERE.county(), TODAY, "{}"),
        FORBIDDEN);
    take(
        Request.of(
            PAYMENTS,
            "PUT",
            "/v1/children/45000001",
            TODAY,
            "{\"name\": {\"given\": \"Mae\", \"family\": \"Orr\"}, \"birthDate\": \"2015-01-05\", \"county\": \""
                + Trial.HERE.county()
                + "\"}"),
        FORBIDDEN);
    take(
        Request.of(
            PAYMENTS,
            "POST",
            "/v1/payments",
            TODAY,
            "{" + parties + ", \"serviceMonth\": \"2026-05\", \"units\": 1, \"amount\": 30}"),
        FORBIDDEN);
    take(
        Request.of(
            PAYMENTS,
            "POST",
            "/v1/authorizations",
            TODAY,
            "{"
                + parties
                + ", \"firstMonth\": \"2026-04\", \"lastMonth\": \"2026-09\", \"unitsPerMonth\": 8}"),
        FORBIDDEN);

    assertThat(trial.faults()).isEmpty();
  }

  /** These are not in the contracts. */
  @Test
  void pagesFhirAndSearchesKeepToTheScope() throws IOException {
    Scene scene = sceneHere(ELIGIBILITY);
    String caseId = scene.known().get("caseId");
    String person = scene.personId();
    String stateId =
        get(ELIGIBILITY, "/v1/people/" + person).sendBy(trial.unlimited).at("/stateId");
    String span =
        get(ELIGIBILITY, "/fhir/Coverage?patient=" + person)
            .sendBy(trial.unlimited)
            .at("/entry/0/resource/id");
    String letter = suite.awaitNotices("caseId=" + caseId).getString("items[0].id");
    Wire.Answer hospitals = hospitalRequest().sendBy(trial.unlimited);
    suite.awaitNotices("caseId=" + hospitals.at("/caseId"));

    for (String path :
        List.of(
            "/pages/cases/" + caseId,
            "/pages/hospital/requests/" + hospitals.at("/id"),
            "/fhir/Patient/" + person,
            "/fhir/Coverage/" + span)) {
      take(get(ELIGIBILITY, path), NOT_FOUND);
    }
    take(form("/pages/cases/" + caseId, "knownOn=" + TODAY), NOT_FOUND);
    for (String path :
        List.of(
            "/pages/letters/" + caseId,
            "/pages/letters/" + caseId + "/" + letter,
            "/pages/coupons/" + hospitals.at("/caseId"))) {
      take(get(NOTICES, path), NOT_FOUND);
    }
    for (String path :
        List.of(
            "/pages/cases?all=true",
            "/pages/hospital",
            "/pages/hospital/new",
            "/fhir/metadata",
            "/fhir/Patient?_id=" + person,
            "/fhir/Patient?identifier=" + stateId,
            "/fhir/Patient?family=Voss&given=Ana&birthdate=1990-04-02",
            "/fhir/Coverage?beneficiary=Patient/" + person)) {
      take(get(ELIGIBILITY, path), ANY);
    }
    take(form("/pages/cases", "family=Voss"), ANY);
    take(form("/pages/cases", "stateId=" + stateId), ANY);
    for (String query : List.of("{\"family\": \"Voss\"}", "{\"stateId\": \"" + stateId + "\"}")) {
      take(Request.of(ELIGIBILITY, "POST", "/v1/people/searches", TODAY, query), ANY);
    }
    String submit = "/fhir/CoverageEligibilityRequest/$submit";
    String inquiry = Requests.sampleFor(submit, "application/fhir+json", scene);
    for (String path : List.of(submit, "/fhir/CoverageEligibilityRequest")) {
      take(Request.of(ELIGIBILITY, "POST", path, TODAY, inquiry), ANY);
    }

    assertThat(trial.faults()).isEmpty();
  }

  /**
   * The outsiders' own applicant looks like someone outside, which gives her case a task and her
   * record a cross-reference.
   */
  @Test
  void anOutsidersOwnRecordsOpenNoWayToTheRest() throws IOException {
    String stranger = sceneHere(ELIGIBILITY).personId();
    var own = new Scene(trial.neighbour, Scene.Plot.COVERED, ELIGIBILITY, Trial.AWAY);
    var ownChild = new Scene(trial.neighbour, Scene.Plot.COVERED, PAYMENTS, Trial.AWAY);
    String caseId = own.known().get("caseId");
    suite.awaitNotices("caseId=" + caseId);

    for (Operation operation : Operation.all()) {
      if (operation.method().equals("GET")) {
        Scene scene = operation.service() == PAYMENTS ? ownChild : own;
        Requests.of(operation, scene.fill(operation, random), scene, random)
            .forEach(trial::sendAsOutsiders);
      }
    }
    assertThat(
            trial
                .sendAsOutsiders(get(ELIGIBILITY, "/pages/cases/" + caseId))
                .get("counties")
                .text())
        .contains(Trial.AWAY.child());
    trial.sendAsOutsiders(get(ELIGIBILITY, "/pages/cases?all=true"));
    trial.sendAsOutsiders(
        Request.of(
            ELIGIBILITY,
            "POST",
            "/v1/cases",
            TODAY,
            application(Trial.AWAY.state(), Trial.AWAY.county(), "")));

    String ownPerson = "/v1/people/" + own.personId();
    for (Request namingTheStranger :
        List.of(
            Request.of(
                ELIGIBILITY,
                "POST",
                ownPerson + "/merges",
                TODAY,
                "{\"duplicateId\": \"" + stranger + "\"}"),
            Request.of(
                ELIGIBILITY,
                "POST",
                ownPerson + "/cross-references",
                TODAY,
                "{\"otherId\": \"" + stranger + "\", \"finding\": \"SAME_PERSON\"}"),
            Request.of(
                ELIGIBILITY,
                "POST",
                "/v1/cases",
                TODAY,
                application(
                    Trial.AWAY.state(), Trial.AWAY.county(), "\"id\": \"" + stranger + "\",")))) {
      assertThat(trial.sendAsOutsiders(namingTheStranger).values())
          .as("%s", namingTheStranger)
          .allMatch(answer -> answer.status() >= 400);
    }
    assertThat(trial.faults()).isEmpty();
  }

  @Test
  void supervisorsAndAuditorsMayReadWhateverAWorkerMay() throws IOException {
    assertThat(Operation.all())
        .filteredOn(
            operation -> operation.method().equals("GET") && operation.roles().contains("worker"))
        .isNotEmpty()
        .filteredOn(operation -> !operation.roles().containsAll(List.of("supervisor", "auditor")))
        .isEmpty();
  }

  /** For a request that is known to be sound. */
  private void take(Request request, List<Integer> refusals) {
    Reach reach = Reach.of(request.method(), request.path());
    Wire.Answer answer = trial.send(request, reach, refusals);
    if (answer.status() >= 300) {
      trial.insider(reach).fail(request.toString(), answer);
    }
  }

  private Scene sceneHere(int service) {
    Probe insider = trial.insider(Reach.BY_COUNTY);
    return new Scene(insider, Scene.Plot.COVERED, service, Trial.HERE);
  }

  private static Request get(int service, String path) {
    return Request.of(service, "GET", path, TODAY, "");
  }

  private static Request form(String path, String fields) {
    return Request.of(ELIGIBILITY, "POST", path, TODAY, "").carrying(FORM, fields);
  }

  private static String application(String state, String county, String knownId) {
    return """
        {"state": "%s", "county": "%s", "appliedOn": "%s", "address": {"line1": "3 Fir Lane", "city": "Erie", "state": "%1$s", "zip": "16501"},
         "people": [{%s "ref": "ana", "name": {"given": "Ana", "family": "Voss"}, "birthDate": "1990-04-02", "citizenship": "CITIZEN"}]}
        """
        .formatted(state, county, TODAY, knownId);
  }

  /** Each is for another child, since a child has one presumptive period in a year. */
  private static Request hospitalRequest() {
    return Request.of(
        ELIGIBILITY,
        "POST",
        "/v1/hpe-requests",
        TODAY,
        """
        {"approvedOn": "%s", "address": {"line1": "7 Spruce Way", "city": "Nome", "state": "AK", "zip": "99762"},
         "people": [{"ref": "theo", "name": {"given": "%s", "family": "Kade"}, "birthDate": "%d-04-01", "category": "CHILD"}]}
        """
            .formatted(TODAY, Trial.HERE.child(), BIRTH_YEARS.addAndGet(4)));
  }
}
