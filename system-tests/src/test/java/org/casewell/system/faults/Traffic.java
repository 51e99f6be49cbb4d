package org.casewell.system.faults;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.time.YearMonth;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.casewell.system.Broker;
import org.casewell.system.Suite;
import org.casewell.system.Wire;

/** The work of an agency, as short stories that note what the manuals say must come of them. */
final class Traffic {

  static final int ELIGIBILITY = 1;
  private static final int PAYMENTS = 2;
  private static final int NOTICES = 3;
  static final String APPLIED = "2026-06-15";
  private static final String CLOSED = "2026-07-03";

  /** Ninety days before a period that began in June 2026 ends. */
  private static final String RENEWAL = "2027-03-02";

  private static final AtomicInteger SERIAL = new AtomicInteger(10_000);

  private record Family(String caseId, List<String> people) {}

  final Caller caller;
  final Receipts receipts;

  private final List<String> children;
  private final List<String> vendors;
  private final Queue<Family> awaitingMail = new ConcurrentLinkedQueue<>();
  private final AtomicInteger paid = new AtomicInteger();

  Traffic(Suite suite, String user) throws IOException {
    caller = new Caller(suite, user);
    receipts = new Receipts(user);
    children =
        Stream.generate(() -> suite.child("300" + SERIAL.incrementAndGet())).limit(8).toList();
    vendors =
        Stream.generate(() -> suite.vendor("3000" + SERIAL.incrementAndGet())).limit(2).toList();
  }

  void anyStory(Random random) {
    switch (random.nextInt(8)) {
      case 0 -> application();
      case 1 -> closure(random.nextInt(4) > 0);
      case 2 -> hospitalRequest();
      case 3 -> renewal();
      case 4 -> mailOne();
      default -> anyPayment(random);
    }
  }

  void application() {
    expectCoverage(approve("PA"), "open");
  }

  /**
   * Vermont covers through the tenth day after the mailing. With no mailing, a later daily run ends
   * nothing.
   */
  private void closure(boolean mailed) {
    Family family = approve("VT");
    receipts.closures.add(
        caller
            .post(
                ELIGIBILITY,
                "/v1/cases/" + family.caseId() + "/closures",
                CLOSED,
                "{\"reason\": \"MOVED_OUT_OF_STATE\"}",
                201)
            .at("/id"));
    receipts.letters.add(family.caseId() + " CLOSURE");
    if (mailed) {
      awaitingMail.add(family);
    } else {
      dailyRun(family, "2026-08-05");
      expectCoverage(family, "open");
    }
  }

  /** Mails the oldest closure if its letter has been written, and says whether others wait. */
  private boolean mailOne() {
    Family family = awaitingMail.poll();
    if (family != null) {
      String notice =
          caller
              .get(NOTICES, "/v1/notices?kind=CLOSURE&caseId=" + family.caseId())
              .at("/items/0/id");
      if (notice.isEmpty()) {
        awaitingMail.add(family);
      } else {
        caller.post(
            NOTICES,
            "/v1/notices/" + notice + "/mailing",
            CLOSED,
            "{\"mailedOn\": \"" + CLOSED + "\"}",
            200);
        receipts.mailings.add(notice + " " + CLOSED);
        expectCoverage(family, "2026-07-13");
      }
    }
    return !awaitingMail.isEmpty();
  }

  /** Mails the closures that still wait, and returns when every event has been handled. */
  void finish(Broker broker) {
    broker.awaitQuiet();
    await()
        .atMost(Duration.ofMinutes(2))
        .pollInterval(Duration.ofMillis(10))
        .until(() -> !mailOne());
    broker.awaitQuiet();
  }

  /** Alaska: a presumptive period runs to the end of the month after the approval. */
  private void hospitalRequest() {
    Wire.Answer request =
        caller.post(
            ELIGIBILITY,
            "/v1/hpe-requests",
            APPLIED,
            """
        {"approvedOn": "%s", "address": {"line1": "7 Spruce Way", "city": "Nome", "state": "AK", "zip": "99762"},
         "people": [{"ref": "theo", %s, "birthDate": "2020-04-01", "category": "CHILD"}]}
        """
                .formatted(APPLIED, someone("Theo")),
            201);
    receipts.cases.add(request.at("/caseId"));
    receipts.letters.add(request.at("/caseId") + " COUPON");
    receipts.coverage.add(request.at("/people/0/id") + " PRESUMPTIVE 2026-06-15 2026-07-31");
  }

  /** With no data on the mother's wages, nobody can be renewed without a packet. */
  private void renewal() {
    Family family = approve("PA");
    dailyRun(family, RENEWAL);
    receipts.renewals.addAll(List.of(family.caseId() + " ana", family.caseId() + " cleo"));
    receipts.letters.add(family.caseId() + " RENEWAL_PACKET");
    expectCoverage(family, "open");
  }

  /** The month moves on slowly, so that clients keep meeting at caps that are nearly used up. */
  private void anyPayment(Random random) {
    YearMonth month = YearMonth.of(2026, 5).minusMonths(paid.incrementAndGet() / 60);
    int child = random.nextInt(children.size());
    int vendor = random.nextInt(vendors.size());
    switch (random.nextInt(3)) {
      case 0 -> pay(child % 2, vendor, "CT", "ITPO", month, 1 + random.nextInt(2));
      case 1 -> pay(child, vendor, "CT", "RECR", month, 5 + random.nextInt(11));
      default -> pay(child, vendor, "AC", "MAIN", month, 1);
    }
  }

  void pay(int child, int vendor, String area, String code, YearMonth month, int units) {
    Wire.Answer answer =
        caller.post(
            PAYMENTS,
            "/v1/payments",
            APPLIED,
            """
        {"dcn": "%s", "dvn": "%s", "programArea": "%s", "serviceCode": "%s", "serviceMonth": "%s", "units": %d, "amount": 30}
        """
                .formatted(children.get(child), vendors.get(vendor), area, code, month, units),
            201,
            422);
    if (answer.status() == 201) {
      receipts.payments.add(answer.at("/id") + " ENTERED");
    } else {
      receipts.payments.add(answer.at("/paymentId") + " REJECTED");
      if (!answer.json().get("failedEdits").findValuesAsText("kind").equals(List.of("VERIFY"))) {
        receipts.letters.add(answer.at("/paymentId") + " PAYMENT_REJECTED");
      }
    }
  }

  /** Edits all that has been entered, and pays one of the vendors. */
  void payRun(Random random) {
    caller.post(PAYMENTS, "/v1/runs", APPLIED, "{\"kind\": \"OVERNIGHT\"}", 201);
    caller.post(
        PAYMENTS,
        "/v1/runs",
        APPLIED,
        "{\"kind\": \"PAY\", \"dvn\": \"%s\"}"
            .formatted(vendors.get(random.nextInt(vendors.size()))),
        201);
  }

  private Family approve(String state) {
    Wire.Answer file =
        caller.post(
            ELIGIBILITY,
            "/v1/cases",
            APPLIED,
            """
        {"state": "%s", "appliedOn": "%s", "address": {"line1": "12 Elm Street", "city": "Erie", "state": "PA", "zip": "16501"},
         "people": [{"ref": "ana", %s, "birthDate": "1990-04-02", "citizenship": "CITIZEN", "incomes": [{"type": "WAGES", "amount": 1000, "frequency": "MONTHLY"}]},
                    {"ref": "cleo", %s, "birthDate": "2021-02-10", "citizenship": "CITIZEN", "parents": ["ana"]}]}
        """
                .formatted(state, APPLIED, someone("Ana"), someone("Cleo")),
            201);
    String caseId = file.at("/id");
    receipts.cases.add(caseId);
    decide(caseId);
    return new Family(caseId, List.of(file.at("/people/0/id"), file.at("/people/1/id")));
  }

  /** For a case whose people qualify. */
  void decide(String caseId) {
    String decisions = "/v1/cases/" + caseId + "/decisions";
    receipts.decisions.add(
        decisions + "/" + caller.post(ELIGIBILITY, decisions, APPLIED, "{}", 201).at("/id"));
    receipts.letters.add(caseId + " APPROVAL");
  }

  private void dailyRun(Family family, String day) {
    caller.post(
        ELIGIBILITY, "/v1/daily-runs", day, "{\"caseId\": \"" + family.caseId() + "\"}", 201);
  }

  private void expectCoverage(Family family, String end) {
    family
        .people()
        .forEach(person -> receipts.coverage.add(person + " MEDICAID 2026-06-01 " + end));
  }

  /** A name and a Social Security number that nobody else has. */
  static String someone(String given) {
    int serial = SERIAL.incrementAndGet();
    var family = new StringBuilder("K");
    new Random(serial).ints(9, 'a', 'z' + 1).forEach(family::appendCodePoint);
    return "\"name\": {\"given\": \"%s\", \"family\": \"%s\"}, \"ssn\": \"9876%05d\""
        .formatted(given, family, serial);
  }
}
