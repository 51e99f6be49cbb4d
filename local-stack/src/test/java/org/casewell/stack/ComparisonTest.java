package org.casewell.stack;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.stack.compare.Comparison;
import org.casewell.stack.compare.Database;
import org.casewell.stack.compare.Side;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The three services' real schemas hold one mailed closure, one rejected payment and one placement.
 * Each test takes something away.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ComparisonTest {
  private static final Map<String, UUID> IDS =
      Stream.of("CASE", "CLOSURE", "PERSON", "PLACEMENT", "PAYMENT", "LETTER", "REJECTION")
          .collect(toMap(name -> name, name -> UUID.randomUUID()));

  private Path folder;
  private Postgres postgres;
  private Secrets secrets;

  @BeforeAll
  void startAndMigrate() throws Exception {
    folder =
        Files.createTempDirectory(
            "casewell-test",
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx--x--x")));
    var data = new DataDirectory(folder);
    secrets = new Secrets(data);
    try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      postgres =
          new Postgres(
              data, Path.of("target/lib").toAbsolutePath(), new Ports(free.getLocalPort() - 4));
    }
    postgres.start();
    postgres.awaitReady();
    for (Side side : Side.values()) {
      postgres.ensureDatabase(side.database());
      try (Stream<Path> platform =
              Files.list(Path.of("../libraries/platform/src/main/resources/db/platform"));
          Stream<Path> own =
              Files.list(
                  Path.of("../" + side.database() + "-service/src/main/resources/db/migration"))) {
        for (Path migration :
            Stream.concat(platform, own).sorted(comparing(ComparisonTest::versionOf)).toList()) {
          run(side, Files.readString(migration).replace("${upgraded}", "false"));
        }
      }
    }
  }

  private static Runtime.Version versionOf(Path migration) {
    return Runtime.Version.parse(
        migration.getFileName().toString().replaceAll("^V|__.*", "").replace(".0", ".") + ".1");
  }

  @AfterAll
  void stop() throws Exception {
    postgres.stop();
    DataDirectory.delete(folder);
  }

  @BeforeEach
  void agree() throws Exception {
    for (Side side : Side.values()) {
      change(
          side,
          "delete from outbox; delete from waiting_event; delete from restore; delete from audit_entry");
    }
    change(
        Side.ELIGIBILITY,
        """
        delete from case_file; delete from closure; delete from person; delete from placement;
        insert into case_file (id, case_number, state, applied_on, retroactive, contact, worker, dated_by_client)
          values ('$CASE', '1', 'MO', '2026-01-01', false, '{}', 'w', false);
        insert into person (id, state_id, given_name, family_name, given_key, family_key, birth_date)
          values ('$PERSON', '1', 'Ana', 'Ruiz', 'ana', 'ruiz', '2015-01-01');
        insert into closure (id, case_id, body) values ('$CLOSURE', '$CASE', '{"status": "CONFIRMED", "noticeMailedOn": "2026-03-06"}');
        insert into placement (id, version, dcn, title_iv_e) values ('$PLACEMENT', 1, '00000001', true)
        """);
    change(
        Side.PAYMENT,
        """
        delete from payment; delete from placement_version; delete from child_coverage;
        insert into child_coverage values ('00000001', '$PERSON', 1);
        insert into placement_version values ('$PLACEMENT', 1, '00000001', 'RFA', '2026-01-01', null, true, false, '2026-01-01', 'w');
        insert into payment (id, dcn, dvn, program_area, service_code, service_month, units, amount, verified, form,
            status, failed_edits, county, worker, entered_on, entered_by, dated_by_client, failed_on)
          select id, '00000001', '1', 'AC', 'MAIN', '2026-01-01', 1, 1, false, 'CS65',
            'REJECTED', edits::json, 'Cole', 'w', '2026-02-01', 'w', false, '2026-02-01'
          from (values ('$PAYMENT'::uuid, '[{"kind": "CAP"}]'), (gen_random_uuid(), '[{"kind": "VERIFY"}]')) made (id, edits)
        """);
    change(
        Side.NOTICE,
        """
        delete from notice;
        insert into notice (id, purpose, kind, status, case_id, payment_id, written_on, mailed_on, dated_by_client,
            cover, event_type, event, html, pdf, pages)
          values ('$LETTER', 'a', 'CLOSURE', 'MAILED', '$CASE', null, '2026-03-03', '2026-03-06', false,
              '{"matters": ["$CLOSURE"]}', 'org.casewell.ClosureProposed', '{"closureId": "$CLOSURE"}', '', 'x', 1),
            ('$REJECTION', 'b', 'PAYMENT_REJECTED', 'READY', null, '$PAYMENT', '2026-02-01', null, false,
              '{"matters": []}', 'org.casewell.PaymentRejected', '{"dcn": "00000001"}', '', 'x', 1)
        """);
  }

  @Test
  void aRestoreThatLostNothingIsShownAndIsNoDisagreement() throws Exception {
    change(Side.ELIGIBILITY, "insert into restore (last_issued) values (1)");

    assertThat(report(true)).contains("eligibility was restored", "full coverage file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ELIGIBILITY | delete from closure | Mailed letters of a closure | LETTER
      ELIGIBILITY | delete from case_file | Letters of a case | LETTER
      ELIGIBILITY | update closure set body = '{"status": "AWAITING_NOTICE"}' | Mailings that only notice-service | LETTER
      ELIGIBILITY | delete from person | Coverage in payment-service | PERSON
      ELIGIBILITY | delete from placement | that only payment-service has | PLACEMENT
      ELIGIBILITY | update placement set version = 2 | that only eligibility-service has | PLACEMENT
      PAYMENT | delete from payment | Letters of a payment | REJECTION
      NOTICE | delete from notice where kind = 'CLOSURE' | Closures with no letter | CLOSURE
      NOTICE | delete from notice where kind <> 'CLOSURE' | Rejected payments with no letter | PAYMENT
      NOTICE | update notice set mailed_on = null, status = 'READY' | Mailings that only eligibility-service | CLOSURE
      """)
  void whatOneSideLostIsNamedUntilItIsSettled(Side side, String loss, String heading, String row)
      throws Exception {
    UUID id = requireNonNull(IDS.get(row));
    change(side, loss);

    assertThat(report(false)).containsSubsequence(heading, id.toString(), "1 in all", "What to do");
    assertThat(report(true, id)).doesNotContain(heading);
  }

  @Test
  void anUnmailedLetterOfALostClosureDisagreesUntilItIsWithdrawn() throws Exception {
    change(Side.ELIGIBILITY, "delete from closure");
    change(Side.NOTICE, "update notice set mailed_on = null, status = 'READY'");
    assertThat(report(false)).contains("Unmailed letters of a closure", "Do not mail");

    change(Side.NOTICE, "update notice set status = 'WITHDRAWN' where kind = 'CLOSURE'");
    assertThat(report(true)).doesNotContain("Unmailed");
  }

  @Test
  void anEventOnItsWayIsNoDisagreement() throws Exception {
    change(
        Side.NOTICE,
        "delete from notice; insert into waiting_event (id, topic, key, payload, rank) values (gen_random_uuid(), 't', '$CASE', '', 0)");
    change(Side.PAYMENT, "insert into outbox (topic, key, payload) values ('t', '00000001', '')");

    assertThat(report(true))
        .contains("on their way in notice-service: 1", "on their way in payment-service: 1");
  }

  @Test
  void aPersonWhomRetentionDeletedIsNotMissed() throws Exception {
    change(
        Side.ELIGIBILITY,
        "delete from person; insert into audit_entry (business_date, actor, kind, action, subjects) values ('2026-01-01', 'a', 'CHANGE', 'case.deleted', '{person:$PERSON}')");

    assertThat(report(true)).doesNotContain("Coverage");
  }

  @Test
  void manyRowsAreAllCountedAndFewAreListed() throws Exception {
    change(
        Side.PAYMENT,
        "insert into child_coverage select 'n' || n, gen_random_uuid(), 1 from generate_series(1, 23000) n");

    assertThat(report(false)).contains("23000 in all").hasLineCount(20 + 6);
  }

  private String report(boolean agrees, UUID... settled) throws Exception {
    var text = new StringWriter();
    try (Database eligibility = open(Side.ELIGIBILITY);
        Database payment = open(Side.PAYMENT);
        Database notice = open(Side.NOTICE)) {
      boolean agreed =
          new Comparison(
                  eligibility,
                  payment,
                  notice,
                  new Comparison.Options(20, Set.of(settled), Duration.ZERO),
                  new PrintWriter(text))
              .run();
      assertThat(agreed).as(text.toString()).isEqualTo(agrees);
    }
    return text.toString();
  }

  private Database open(Side side) throws IOException {
    return new Database(side, postgres.url(side.database()), secrets.password(side.database()));
  }

  /**
   * With triggers and foreign keys off, since a restore loses rows that nothing else may delete.
   */
  private void change(Side side, String statements) throws IOException, SQLException {
    String text = statements;
    for (Map.Entry<String, UUID> id : IDS.entrySet()) {
      text = text.replace("$" + id.getKey(), id.getValue().toString());
    }
    runAs(
        "postgres",
        side,
        "set session_replication_role = replica; set synchronous_commit = off; " + text);
  }

  private void run(Side side, String statements) throws IOException, SQLException {
    runAs(side.database(), side, statements);
  }

  private void runAs(String user, Side side, String statements) throws IOException, SQLException {
    try (Connection connection =
            DriverManager.getConnection(
                postgres.url(side.database()), user, secrets.password(user));
        Statement statement = connection.createStatement()) {
      statement.execute(statements);
    }
  }
}
