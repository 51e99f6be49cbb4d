package org.casewell.platform.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetTest {

  @Property(seed = "43", tries = 200)
  void howeverItIsSavedTheRowsAndTheirLinesAreTheSame(@ForAll long seed) {
    var random = new Random(seed);
    String separator = pick(random, ",", ";", "\t", "|");
    int titles = random.nextInt(3);
    String text =
        "Año 2026\n".repeat(titles)
            + pick(random, "serviceCode", " Service Code ", "SERVICE_CODE")
            + "~Notes~who\nMAIN~\"two\nlines\"~José\n\n~~\n CLTH ~~\"a~b\""
            + pick(random, "", "\n", "\n\n");
    String encoding = pick(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
    String mark = encoding.startsWith("UTF") ? pick(random, "", "\uFEFF") : "";
    var sheet =
        sheet(
            (mark + text)
                .replace("~", separator)
                .replace("\n", pick(random, "\n", "\r\n", "\r"))
                .getBytes(Charset.forName(encoding)));

    var rows = new ArrayList<String>();
    sheet.forEachRow(
        row ->
            rows.add((row.line() - titles) + " " + row.get("serviceCode") + " " + row.get("who")));

    assertThat(rows).containsExactly("2 MAIN José", "6 CLTH a" + separator + "b");
    assertThat(sheet.ignoredColumns()).containsExactly("Notes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MAIN,x | no header",
        "serviceCode,who,WHO | who is in the header twice",
        "serviceCode,who/A,b/\"C,d/E,f | line 3 has a quotation mark",
        "PK\u0003\u0004zip | save the sheet as CSV"
      })
  void aFileThatCannotBeReadIsRefusedWithTheCause(String text, String cause) {
    assertThatThrownBy(() -> sheet(text.replace('/', '\n').getBytes(UTF_8)).forEachRow(row -> {}))
        .hasMessageContaining(cause);
  }

  @Test
  void aFileMayHaveAsManyRowsAsItsLimitAndNoMore() {
    var sheet = sheet("serviceCode,who\nA,b\n\nC,d\n".getBytes(UTF_8));

    assertThat(sheet.rows(new RowLimit(2))).hasSize(2);
    assertThatThrownBy(() -> sheet.rows(new RowLimit(1)))
        .hasMessage("A file may have 1 rows at most.");
    assertThatThrownBy(() -> sheet.rows(new RowLimit(1, "Split it.")))
        .hasMessage("A file may have 1 rows at most. Split it.");
  }

  @Test
  void writtenTextCannotBecomeAFormulaAndNumbersStayNumbers() throws IOException {
    var out = new ByteArrayOutputStream();
    try (var csv = new CsvWriter(out, "a")) {
      csv.row("=1+1", " @SUM(A1)", "x;-2", "Smith-Jones", new BigDecimal("-5.00"), null);
    }

    assertThat(out.toString(UTF_8)).isEqualTo("a\r\n'=1+1,' @SUM(A1),x;'-2,Smith-Jones,-5.00,\r\n");
  }

  private static Sheet sheet(byte[] bytes) {
    return new Sheet(new CsvFile(bytes), List.of("serviceCode", "who"), List.of());
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
