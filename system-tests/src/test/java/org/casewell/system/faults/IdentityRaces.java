package org.casewell.system.faults;

import java.util.List;
import java.util.Random;
import org.casewell.system.Wire;
import org.casewell.testing.Client;

/** Stories in which two workers act on one person's records at the same moment. */
final class IdentityRaces {

  private final Traffic traffic;

  IdentityRaces(Traffic traffic) {
    this.traffic = traffic;
  }

  void anyRace(Random random) {
    switch (random.nextInt(3)) {
      case 0 -> mergeWhileRegistering();
      case 1 -> mergeInAChain();
      default -> registerTwice();
    }
  }

  /**
   * A new case names the duplicate while it is being merged. The case and the coverage must go to
   * the survivor.
   */
  void mergeWhileRegistering() {
    String identity = Traffic.someone("Ida");
    String survivor = personOf(register(identity));
    Wire.Answer duplicatesCase = register(identity);
    String duplicate = personOf(duplicatesCase);
    traffic.decide(duplicatesCase.at("/id"));
    Client.atOnce(
        2,
        worker ->
            worker == 0
                ? merge(survivor, duplicate, 201)
                : register("\"id\": \"" + duplicate + "\", " + identity));
    traffic.receipts.coverage.add(survivor + " MEDICAID 2026-06-01 open");
  }

  /**
   * The middle record takes the last while it is merged into the first. If it has gone by then, it
   * can take nothing.
   */
  void mergeInAChain() {
    String identity = Traffic.someone("Ida");
    String first = personOf(register(identity));
    String middle = personOf(register(identity));
    String last = personOf(register(identity));
    Client.atOnce(
        2, worker -> worker == 0 ? merge(first, middle, 201) : merge(middle, last, 201, 409));
  }

  /** Gives the ids of the two records. */
  List<String> registerTwice() {
    String identity = Traffic.someone("Ida");
    return Client.atOnce(2, worker -> personOf(register(identity)));
  }

  private Wire.Answer register(String identity) {
    Wire.Answer file =
        traffic.caller.post(
            Traffic.ELIGIBILITY,
            "/v1/cases",
            Traffic.APPLIED,
            """
        {"state": "PA", "appliedOn": "%s", "address": {"line1": "4 Ash Street", "city": "Erie", "state": "PA", "zip": "16501"},
         "people": [{"ref": "ida", %s, "birthDate": "1984-09-12", "citizenship": "CITIZEN", "incomes": [{"type": "WAGES", "amount": 1000, "frequency": "MONTHLY"}]}]}
        """
                .formatted(Traffic.APPLIED, identity),
            201);
    traffic.receipts.cases.add(file.at("/id"));
    return file;
  }

  private Wire.Answer merge(String survivor, String duplicate, Integer... expected) {
    Wire.Answer merge =
        traffic.caller.post(
            Traffic.ELIGIBILITY,
            "/v1/people/" + survivor + "/merges",
            Traffic.APPLIED,
            "{\"duplicateId\": \"" + duplicate + "\"}",
            expected);
    if (merge.status() == 201) {
      traffic.receipts.merges.add(merge.at("/id"));
    }
    return merge;
  }

  private static String personOf(Wire.Answer file) {
    return file.at("/people/0/id");
  }
}
