package org.casewell.payment.edits;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;

/** A cap as the memorandum states it, written apart from the policy tables to check them. */
record MemoCap(
    ProgramArea area,
    List<String> codes,
    int limit,
    boolean dollars,
    String per,
    int months,
    boolean duplicateCheck) {

  static List<MemoCap> all() {
    try {
      return Files.readAllLines(Path.of("src/test/resources/memo-caps.csv")).stream()
          .filter(line -> !line.startsWith("#"))
          .skip(1)
          .map(line -> List.of(line.split(",")))
          .map(
              cells ->
                  new MemoCap(
                      ProgramArea.valueOf(cells.get(0)),
                      List.of(cells.get(1).split(" ")),
                      Integer.parseInt(cells.get(2)),
                      cells.get(3).equals("dollars"),
                      cells.get(4),
                      Integer.parseInt(cells.get(5)),
                      Boolean.parseBoolean(cells.get(6))))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A line that takes this much of the cap. A cap on units gets as many dollars as units. */
  PaymentLine line(String dcn, String dvn, String code, YearMonth month, int quantity) {
    return new PaymentLine(
        new Dcn(dcn),
        new Dvn(dvn),
        area,
        new ServiceCode(code),
        month,
        dollars ? 1 : quantity,
        BigDecimal.valueOf(quantity),
        false,
        null,
        null);
  }
}
