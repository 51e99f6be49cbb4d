package org.casewell.eligibility.lives;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.casewell.eligibility.lives.CaseState.Insured;

/** Enters what the family and the data sources say, on the day that they say it. */
final class Caseworker {
  private static final String NOBODY = "NOBODY_TO_DECIDE";

  private static final AtomicInteger LAST_SSN = new AtomicInteger(871_110_000);
  private final Simulation life;
  private final Set<LocalDate> matchedFor = new HashSet<>();
  LocalDate lastChange;
  private int addresses;
  private int babies;

  boolean matchesBeforeRenewals;

  Caseworker(Simulation life) {
    this.life = life;
    this.lastChange = life.script.start();
  }

  void register() {
    var people =
        new ArrayList<>(
            life.truth.all().stream()
                .map(one -> Statements.newcomer(life.truth, one, life.today))
                .toList());
    if (life.script.reversed()) {
      Collections.reverse(people);
    }
    life.step(
        Step.Kind.APPLICATION,
        "apply",
        () -> {
          life.caseId = register(people, life.script.retroactive());
          decide();
        });
  }

  UUID register(List<ObjectNode> people, boolean retroactive) {
    return UUID.fromString(
        life.send(
                "POST",
                "/v1/cases",
                Map.of(
                    "state",
                    life.script.state(),
                    "appliedOn",
                    life.today,
                    "address",
                    newAddress(),
                    "retroactive",
                    retroactive,
                    "people",
                    people))
            .body()
            .get("id")
            .asText());
  }

  Map<String, String> newAddress() {
    return Map.of(
        "line1",
        ++addresses + " Elm Street",
        "city",
        "Fairview",
        "state",
        life.script.state().name(),
        "zip",
        "16501");
  }

  void decide() {
    life.post("decisions", Map.of(), NOBODY);
  }

  /** The family tells all that has changed, and the case is decided. */
  void report(Step.Kind kind, LocalDate occurredOn) {
    ObjectNode change = difference(false);
    if (!change.isEmpty()) {
      lastChange = Collections.max(List.of(lastChange, occurredOn));
      life.step(
          kind,
          "report a change of " + lastChange,
          () -> {
            life.post("changes", change.put("occurredOn", lastChange.toString()));
            life.believe();
            decide();
          });
    }
  }

  /** The birth alone is reported. Nobody thinks to say who will claim the baby. */
  void reportBirth(Relative mother, LocalDate born) {
    Step.Kind kind = life.truth.agreesWith(life.reported) ? Step.Kind.GOOD_NEWS : Step.Kind.CHANGE;
    List<String> parents = life.truth.has("ben") ? List.of(mother.ref, "ben") : List.of(mother.ref);
    life.oracle.birth(mother.ref, born);
    life.step(
        kind,
        "report a birth of " + born,
        () -> {
          for (int left = mother.pregnancy.babies(); left > 0; left--) {
            String ref = "baby" + ++babies;
            ObjectNode baby =
                Agency.JSON
                    .createObjectNode()
                    .put("ref", ref)
                    .put("birthDate", born.toString())
                    .put("mother", mother.ref)
                    .put("otherParent", parents.size() > 1 ? parents.get(1) : null)
                    .set("name", Statements.nameOf(ref));
            life.post("newborns", baby);
            life.inEveryAccount(
                family -> {
                  family.add(new Relative(ref, born)).parents =
                      parents.stream().filter(family::has).toList();
                  family.find(mother.ref).ifPresent(one -> one.pregnancy = null);
                });
          }
        });
  }

  void reportDeath(String ref, LocalDate day, boolean byFile) {
    LocalDate died =
        Collections.max(List.of(day, lastChange, life.truth.find(ref).orElseThrow().born));
    life.deaths.put(ref, died);
    life.inEveryAccount(family -> family.remove(ref));
    life.step(
        Step.Kind.CHANGE,
        "report that " + ref + " died on " + died,
        () -> {
          if (byFile) {
            life.post(
                "evidence",
                Map.of(
                    "person",
                    ref,
                    "kind",
                    "DEATH_MASTER_FILE",
                    "source",
                    "SSA",
                    "asOf",
                    life.today,
                    "dateOfDeath",
                    died));
          }
          life.post(
              "closures",
              Map.of("reason", "DEATH", "people", List.of(ref), "dateOfDeath", died),
              "ALREADY_CLOSING");
          decide();
        });
    life.familyIsGone |= life.truth.all().stream().allMatch(one -> one.isUnder(19, life.today));
  }

  /** Someone who has no coverage would get a case of their own, which a life does not follow. */
  void takeSsiRecord(Relative recipient) {
    Insured member = life.state.member(recipient.ref);
    if (member.calendar().on(CoveredCalendar.LAST, Benefit.HEALTH) == Benefit.NOTHING) {
      return;
    }
    ObjectNode record =
        ((ObjectNode) life.send("GET", "/v1/people/" + member.id(), null).body())
            .retain("stateId", "name", "birthDate");
    record
        .put("event", "BEGAN")
        .put("effectiveOn", life.today.toString())
        .put("state", life.script.state().name())
        .put("ssiAmount", 900)
        .put("ssn", String.valueOf(LAST_SSN.incrementAndGet()))
        .putPOJO("address", newAddress());
    life.step(
        Step.Kind.OTHER,
        "the State Data Exchange reports SSI",
        () -> life.send("POST", "/v1/ssi-changes", record));
  }

  void reportMove(boolean outOfState) {
    life.familyIsGone |= outOfState;
    life.step(
        Step.Kind.OTHER,
        "report the move",
        () -> {
          if (outOfState) {
            life.post("closures", Map.of("reason", "MOVED_OUT_OF_STATE"), "NOT_COVERED");
          } else {
            life.send("PUT", life.path("contact"), Map.of("address", newAddress()));
          }
        });
  }

  void closeOnRequest(String ref) {
    life.askedToClose.put(ref, life.today);
    life.step(
        Step.Kind.OTHER,
        "close " + ref + " on request",
        () ->
            life.post(
                "closures",
                Map.of("reason", "OWN_REQUEST", "people", List.of(ref)),
                "NOT_COVERED",
                "ALREADY_CLOSING"));
  }

  void reopen() {
    report(Step.Kind.CHANGE, life.today);
    life.step(
        Step.Kind.APPLICATION,
        "apply again",
        () -> {
          if (life.post("reopenings", Map.of("appliedOn", life.today), "NOT_REOPENABLE").status()
              < 300) {
            lastChange = life.today;
            decide();
          }
        });
  }

  void applyForFood() {
    life.appliedForFood = true;
    life.step(
        Step.Kind.OTHER,
        "apply for food",
        () ->
            life.post(
                "food-assistance",
                Map.of("details", Map.of("livingArrangement", "RA")),
                "ALREADY_CERTIFIED",
                "NO_POLICY"));
  }

  /** A form that nobody waits for is a change, and one that is too late is a new application. */
  void takeForm() {
    ObjectNode form = difference(true);
    var refusal = new AtomicReference<String>();
    life.step(
        Step.Kind.FORM,
        "take the renewal form",
        () -> {
          Agency.Answer answer = life.post("renewal-forms", form, "NO_PACKET_OUT", "TOO_LATE");
          refusal.set(answer.code());
          if (answer.status() < 300) {
            lastChange = life.today;
            life.believe();
            answer
                .body()
                .get("renewals")
                .forEach(renewal -> life.mustApplyAgain.remove(renewal.get("person").asText()));
          }
        });
    if (refusal.get().equals("TOO_LATE")) {
      reopen();
    } else if (refusal.get().equals("NO_PACKET_OUT")) {
      report(Step.Kind.CHANGE, life.today);
    }
  }

  /** Facts that were only missing complete the present ones. Any others are a change. */
  void takeAnswer(UUID requestId) {
    ObjectNode change = difference(true);
    boolean hasFacts = !change.isEmpty();
    if (!life.truth.agreesWith(life.reported)) {
      lastChange = life.today;
      change.put("occurredOn", life.today.toString());
    }
    life.step(
        change.has("occurredOn") ? Step.Kind.CHANGE : Step.Kind.OTHER,
        "take the answer",
        () -> {
          if (hasFacts) {
            life.post("changes", change);
            life.believe();
          }
          life.post("information-requests/" + requestId + "/answer", Map.of(), "ALREADY_ANSWERED");
          decide();
        });
  }

  void takePremiums() {
    life.step(
        Step.Kind.OTHER,
        "take the premiums",
        () -> {
          for (JsonNode account :
              life.send("GET", life.path("premiums"), null).body().get("items")) {
            BigDecimal owed = account.at("/ledger/balance").decimalValue();
            if (owed.signum() > 0) {
              life.post(
                  "premiums/" + account.get("id").asText() + "/payments",
                  Map.of("reference", UUID.randomUUID(), "amount", owed));
            }
          }
        });
  }

  /** The hearing follows in 50 days. */
  void fileAppeal(UUID closureId, boolean wins) {
    life.step(
        Step.Kind.OTHER,
        "file an appeal",
        () -> {
          Agency.Answer filed =
              life.post(
                  "appeals",
                  Map.of("closureId", closureId, "filedOn", life.today),
                  "NOT_APPEALABLE",
                  "ALREADY_APPEALED");
          if (filed.status() < 300) {
            life.appealsOpen++;
            life.inOffice(
                life.today.plusDays(50), () -> endAppeal(filed.body().get("id").asText(), wins));
          }
        });
  }

  private void endAppeal(String appealId, boolean wins) {
    life.wonAnAppeal |= wins;
    life.step(
        Step.Kind.OTHER,
        wins ? "the family wins its appeal" : "the family loses its appeal",
        () ->
            life.post(
                "appeals/" + appealId + "/outcome",
                Map.of("outcome", wins ? "REVERSED" : "AGENCY_UPHELD")));
    life.appealsOpen--;
  }

  void matchData() {
    life.data = life.truth.copy();
    life.dataOn = life.today;
    life.step(
        Step.Kind.OTHER,
        "data arrives",
        () ->
            life.truth.all().stream()
                .filter(one -> !one.isUnder(18, life.today) || one.parents.isEmpty())
                .flatMap(adult -> Statements.evidence(adult, life.today).stream())
                .forEach(datum -> life.post("evidence", datum)));
  }

  void matchDataIfDue() {
    if (matchesBeforeRenewals
        && life.state.members().stream()
            .map(CaseState.Insured::renewalDue)
            .anyMatch(due -> life.today.plusDays(100).equals(due) && matchedFor.add(due))) {
      matchData();
    }
  }

  private ObjectNode difference(boolean answersQuestions) {
    return Statements.difference(life, answersQuestions);
  }
}
