package org.casewell.system.operating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.casewell.system.Broker;
import org.casewell.system.Database;
import org.casewell.system.Slow;
import org.casewell.system.Suite;
import org.casewell.system.Wire;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** One service's database goes back to an earlier moment, while Kafka and the other two do not. */
@Slow
class RestoreIT {

  private static final int ELIGIBILITY = 1;
  private static final int NOTICES = 3;
  private static final String APPLIED = "2026-06-15";
  private static final String CLOSED = "2026-07-03";

  /** Vermont covers through the tenth day after the mailing. */
  private static final String LAST_COVERED = "2026-07-13";

  private record Adult(String caseId, String caseNumber, String personId, String stateId) {}

  private Suite suite;
  private Broker broker;
  private Wire wire;
  private WalArchive archive;
  private Process restoredService;

  @BeforeEach
  void startAStackThatArchivesItsLog() throws Exception {
    suite = Suite.ofItsOwn(Suite.ARCHIVE);
    broker = new Broker(suite);
    wire = new Wire(suite, "kim", Map.of());
    archive = new WalArchive(suite);
  }

  @AfterEach
  void stopEverything() throws Exception {
    if (restoredService != null) {
      restoredService.destroyForcibly().waitFor();
    }
    if (archive != null) {
      archive.stopRestoredServers();
    }
    if (suite != null) {
      suite.close();
    }
  }

  @Test
  void eligibilityAloneReusesNoNumberAndHoldsTheLettersOfWhatItLost() throws Exception {
    Adult closedLater = approve("Ames");
    Adult mailedLater = approve("Bell");
    String keptClosuresLetter = close(mailedLater);
    String cursor = get(ELIGIBILITY, "/v1/coverage-feed").at("/next");
    broker.awaitQuiet();
    String moment = archive.now();

    List<Adult> lost = List.of(approve("Cole"), approve("Dunn"));
    String lostClosuresLetter = close(closedLater);
    mail(keptClosuresLetter);
    broker.awaitQuiet();
    cursor = get(ELIGIBILITY, "/v1/coverage-feed?cursor=" + cursor).at("/next");
    assertThat(compare().exit()).isZero();

    restore("eligibility", moment);

    assertThat(get(ELIGIBILITY, "/v1/cases/" + lost.get(0).caseId()).status()).isEqualTo(404);
    List<Adult> since = List.of(approve("Eddy"), approve("Finn"), approve("Gray"));
    broker.awaitQuiet();
    assertThat(since)
        .extracting(Adult::stateId)
        .doesNotContainAnyElementsOf(lost.stream().map(Adult::stateId).toList());
    assertThat(since)
        .extracting(Adult::caseNumber)
        .doesNotContainAnyElementsOf(lost.stream().map(Adult::caseNumber).toList());
    assertThat(
            get(ELIGIBILITY, "/v1/coverage-feed?cursor=" + cursor)
                .json()
                .findValuesAsText("stateId"))
        .as("the feed, from the cursor that the claims system had before the restore")
        .containsAll(since.stream().map(Adult::stateId).toList());

    assertThat(endOfCoverage(mailedLater))
        .as("the mailing is heard of again")
        .isEqualTo(LAST_COVERED);
    assertThat(endOfCoverage(closedLater)).isEqualTo("null");
    assertThat(get(NOTICES, "/v1/notices/" + lostClosuresLetter).at("/status")).isEqualTo("HELD");
    assertThat(post(NOTICES, "/v1/mail-batches", CLOSED, "{}").json().findValuesAsText("noticeId"))
        .contains(letters(since.get(0), "APPROVAL").at("/0/id").asText())
        .doesNotContain(lostClosuresLetter, letters(lost.get(0), "APPROVAL").at("/0/id").asText());

    Suite.Run comparison = compare();
    assertThat(comparison.output())
        .contains(
            "eligibility was restored", lost.get(0).caseId(), lostClosuresLetter, "What to do");
    assertThat(comparison.exit()).isEqualTo(1);
  }

  @Test
  void noticeServiceAloneWritesItsLostLettersAgainAndTheLostMailingIsNamed() throws Exception {
    Adult closed = approve("Ames");
    broker.awaitQuiet();
    String moment = archive.now();

    Adult later = approve("Bell");
    mail(close(closed));
    broker.awaitQuiet();
    assertThat(compare().exit()).isZero();

    restore("notice", moment);

    assertThat(letters(closed, "APPROVAL")).hasSize(1);
    assertThat(letters(later, "APPROVAL")).hasSize(1);
    assertThat(letters(closed, "CLOSURE")).hasSize(1);
    assertThat(endOfCoverage(closed)).isEqualTo(LAST_COVERED);
    Suite.Run comparison = compare();
    assertThat(comparison.output())
        .contains("notice was restored", closed.caseId(), "What to do")
        .doesNotContain(later.caseId());
    assertThat(comparison.exit()).isEqualTo(1);
  }

  /**
   * Returns when the service has caught up. Kafka's own offsets cannot tell, since they are ahead
   * of the restored database.
   */
  private void restore(String service, String moment) throws Exception {
    var database = new Database(suite, service);
    List<String> handled = database.texts("select event_id from inbox");
    suite.kill(service + "-service");
    archive.restore(service, moment);
    assertThat(database.texts("select event_id from inbox")).hasSizeLessThan(handled.size());
    restoredService =
        suite.startAnother(
            service, Database.SERVICES.indexOf(service) + 1, suite.settingsOf(service));
    await()
        .atMost(Duration.ofMinutes(2))
        .untilAsserted(
            () -> assertThat(database.texts("select event_id from inbox")).containsAll(handled));
    broker.awaitQuiet();
  }

  private Suite.Run compare() throws IOException {
    var command =
        new ArrayList<>(List.of(suite.programs.resolve("casewell").toString(), "compare"));
    var passwords = new HashMap<String, String>();
    for (String service : Database.SERVICES) {
      Map<String, String> settings = suite.settingsOf(service);
      command.addAll(List.of("--" + service, settings.get("CASEWELL_DB_URL")));
      passwords.put(
          service.toUpperCase(Locale.ROOT) + "_DB_PASSWORD", settings.get("CASEWELL_DB_PASSWORD"));
    }
    return suite.run(passwords, command.toArray(String[]::new));
  }

  private Adult approve(String family) {
    Wire.Answer file =
        post(
            ELIGIBILITY,
            "/v1/cases",
            APPLIED,
            """
        {"state": "VT", "appliedOn": "%s", "address": {"line1": "5 Larch Road", "city": "Barre", "state": "VT", "zip": "05641"},
         "people": [{"ref": "omar", "name": {"given": "Omar", "family": "%s"}, "birthDate": "1985-01-20", "citizenship": "CITIZEN",
           "incomes": [{"type": "WAGES", "amount": 1000, "frequency": "MONTHLY"}]}]}
        """
                .formatted(APPLIED, family));
    post(ELIGIBILITY, "/v1/cases/" + file.at("/id") + "/decisions", APPLIED, "{}");
    String personId = file.at("/people/0/id");
    return new Adult(
        file.at("/id"),
        file.at("/caseNumber"),
        personId,
        get(ELIGIBILITY, "/v1/people/" + personId).at("/stateId"));
  }

  /** Gives the id of the closure's letter. */
  private String close(Adult adult) {
    post(
        ELIGIBILITY,
        "/v1/cases/" + adult.caseId() + "/closures",
        CLOSED,
        "{\"reason\": \"MOVED_OUT_OF_STATE\"}");
    return suite.awaitNotices("kind=CLOSURE&caseId=" + adult.caseId()).getString("items[0].id");
  }

  private void mail(String letter) {
    post(
        NOTICES,
        "/v1/notices/" + letter + "/mailing",
        CLOSED,
        "{\"mailedOn\": \"" + CLOSED + "\"}");
  }

  private JsonNode letters(Adult adult, String kind) {
    return get(NOTICES, "/v1/notices?kind=" + kind + "&caseId=" + adult.caseId())
        .json()
        .get("items");
  }

  private String endOfCoverage(Adult adult) {
    return get(ELIGIBILITY, "/v1/people/" + adult.personId() + "/coverage").at("/items/0/end");
  }

  private Wire.Answer get(int service, String path) {
    return Wire.send(wire.to(service, path).header("Accept", "application/json"));
  }

  private Wire.Answer post(int service, String path, String day, String body) {
    Wire.Answer answer = Wire.send(wire.json(service, "POST", path, day, body));
    assertThat(answer.status()).as("%s: %s", path, answer.text()).isBetween(200, 201);
    return answer;
  }
}
