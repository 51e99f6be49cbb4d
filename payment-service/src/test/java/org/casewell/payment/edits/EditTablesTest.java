package org.casewell.payment.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import org.casewell.policy.BadPolicyException;
import org.casewell.policy.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditTablesTest {
  @TempDir Path folder;

  @Test
  void anAgencyChangesACapAddsACodeAndEndsACapWithoutJava() throws IOException {
    EditTables tables =
        tables(
            """
        cap.prad: {from: 2026-07-01, source: Bulletin 26-3, value: {area: CT, codes: [PRAD, NEWC], units: 45}}
        cap.homk: {from: 2026-07-01, source: Bulletin 26-3, value: none}
        codes.residential: {from: 2026-07-01, source: Bulletin 26-3, value: {area: RT, codes: [EMER, QRTP]}}
        """);
    var office = new InMemoryPayments();

    office.edits = tables.on(LocalDate.of(2026, 6, 30));
    assertThat(office.pay("PRAD", "2026-04", 41, "1")).hasSize(1);
    office.edits = tables.on(LocalDate.of(2026, 7, 1));
    assertThat(office.pay("PRAD", "2026-04", 41, "1")).isEmpty();
    assertThat(office.pay("NEWC", "2026-04", 5, "1"))
        .extracting(FailedEdit::remainingUnits, FailedEdit::citation)
        .containsExactly(tuple(4, "Bulletin 26-3"));
    assertThat(office.pay("HOMK", "2026-04", 99, "1")).isEmpty();
    assertThat(office.pay("QRTP", "2026-04", 1, "1"))
        .extracting(FailedEdit::edit)
        .containsExactly("placement-days");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {codes: [NEWC]}                                  | exactly one of
      {codes: [residental], units: 1}                  | neither a service code
      {area: AC, codes: [CASA], units: 1}              | CASA is in area CT
      {area: DC, units: 1, per: [vendor]}              | must include child
      {codes: [NEWC], units: daysInMonth, months: 6}   | must be 1
      {codes: [NEWC], amountByAge: {6: 100}}           | from age 0
      {codes: [NEWC], unit: 1}                         | unknown key
      {codes: [NEWC], amount: 0.15} | check its unit
      {codes: [NEWC], amount: 1500000} | check its unit
      {codes: [NEWC], amountByAge: {0: 150, 6: 0.2}} | check its unit
      {codes: [NEWC], units: 230000} | check its unit
      """)
  void aBadRowStopsTheStartWithItsLine(String value, String cause) {
    assertThatThrownBy(
            () ->
                tables(
                    "\ncap.new: {from: 2030-01-01, source: Bulletin 30-1, value: " + value + "}"))
        .isInstanceOf(BadPolicyException.class)
        .hasMessageContainingAll("MO.yaml, line 2", cause);
  }

  @Test
  void theCheckShowsAChangedCapAndAFileForAnotherState() throws IOException {
    tables("cap.daycare: {from: 2027-07-01, source: Bulletin 27-9, value: {area: DC, units: 25}}");
    Files.writeString(folder.resolve("payment/states/KS.yaml"), "# Nothing yet");
    var text = new StringWriter();
    var out = new PrintWriter(text, true);

    assertThat(new PaymentFolderCheck().run(out, out, folder.toString())).isZero();
    assertThat(text.toString())
        .contains(
            "MO cap.daycare from 2027-07-01: {area: DC, units: 23} -> {area: DC, units: 25}",
            "payment/states/KS.yaml has no effect");
    assertThat(new PaymentFolderCheck().run(out, out, folder.toString(), "KS")).isOne();
    assertThat(text.toString()).contains("no payment edits for KS");
  }

  private EditTables tables(String agencyFile) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("payment/states")).resolve("MO.yaml"), agencyFile);
    return new EditTables(State.MO, Optional.of(folder));
  }
}
