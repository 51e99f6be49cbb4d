package org.casewell.payment.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.casewell.payment.edits.PaymentLine;
import org.casewell.platform.csv.Cells;
import org.casewell.platform.csv.CsvFile;
import org.casewell.platform.csv.RowLimit;
import org.casewell.platform.csv.Sheet;
import org.casewell.platform.input.JsonBodies;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** An uploaded CSV file, read into payment lines and invalid rows before anything is entered. */
final class PaymentSpreadsheet {
  private static final int ROWS_A_TRANSACTION = 500;
  private static final RowLimit LIMIT = new RowLimit(150_000);
  private static final List<String> REQUIRED =
      List.of("dcn", "dvn", "programArea", "serviceCode", "serviceMonth", "units", "amount");
  private static final List<String> OPTIONAL = List.of("verified", "form", "reference");

  /**
   * A row that reads as a payment.
   *
   * @param identity a digest of its content and of how many like rows came before it in the file.
   *     It is the same however the file is saved, sorted or corrected elsewhere.
   */
  record Entry(long line, PaymentLine payment, UUID identity) {}

  final List<Entry> entries = new ArrayList<>();
  private final List<ImportResult.RowResult> invalid = new ArrayList<>();
  private final List<String> ignoredColumns;

  private final JsonBodies bodies;
  private final LocalDate today;
  private final Map<UUID, Integer> seen = new HashMap<>();

  PaymentSpreadsheet(CsvFile file, JsonBodies bodies, LocalDate today) {
    this.bodies = bodies;
    this.today = today;
    var sheet = new Sheet(file, REQUIRED, OPTIONAL);
    ignoredColumns = sheet.ignoredColumns();
    sheet.forEachRow(LIMIT, this::read);
  }

  /** A digest of all the payments in the file, in any order. */
  UUID identity() {
    return entries.stream()
        .map(Entry::identity)
        .reduce(
            new UUID(0, 0),
            (sum, next) ->
                new UUID(
                    sum.getMostSignificantBits() + next.getMostSignificantBits(),
                    sum.getLeastSignificantBits() + next.getLeastSignificantBits()));
  }

  /** Hands the rows to the importer in the order given, 500 to a transaction. */
  ImportResult importInParts(
      List<Entry> rows,
      boolean dryRun,
      Function<List<Entry>, List<ImportResult.RowResult>> importer) {
    var results = new ArrayList<>(invalid);
    for (int from = 0; from < rows.size(); from += ROWS_A_TRANSACTION) {
      List<Entry> part = rows.subList(from, Math.min(rows.size(), from + ROWS_A_TRANSACTION));
      results.addAll(QuarkusTransaction.requiringNew().call(() -> importer.apply(part)));
    }
    return ImportResult.of(dryRun, ignoredColumns, results);
  }

  private void read(Sheet.Row row) {
    var faults = new ArrayList<Fault>();
    if (row.spillsPastHeader() || amountLooksSplit(row)) {
      faults.add(
          new Fault(
              "",
              "seems to have a cell too many; put quotation marks around an amount that has a comma, or write it with its cents"));
    }
    ObjectNode fields = JsonNodeFactory.instance.objectNode();
    faults.addAll(row.readCells((column, cell) -> put(fields, column, cell)));
    PaymentLine payment = bind(fields, faults);
    if (payment != null && faults.isEmpty()) {
      entries.add(new Entry(row.line(), payment, identityOf(payment)));
    } else {
      invalid.add(ImportResult.RowResult.invalid(row.line(), faults));
    }
  }

  /** An unquoted $1,250.50 arrives as "$1" and "250.50", and must not be paid as one dollar. */
  private static boolean amountLooksSplit(Sheet.Row row) {
    String tail = row.after("amount");
    return row.isWiderThanHeader()
        ? tail.matches("\\d+(\\.\\d+)?")
        : row.get("amount").matches("\\$?\\d{1,2}")
            && tail.matches(
                row.get("amount").startsWith("$") ? "\\d{3}(\\.\\d\\d?)?" : "\\d{3}\\.\\d\\d?");
  }

  private void put(ObjectNode fields, String column, String cell) {
    switch (column) {
      case "dcn" -> fields.put(column, Cells.padded(cell, 8));
      case "dvn" -> fields.put(column, Cells.padded(cell, 9));
      case "serviceMonth" -> fields.put(column, Cells.month(cell, today).toString());
      case "units", "amount" -> fields.put(column, Cells.number(cell));
      case "verified" -> fields.put(column, Cells.yesOrNo(cell));
      case "form" -> fields.put(column, cell.toUpperCase(Locale.ROOT).replaceAll("[- ]", ""));
      case "reference" -> fields.put(column, cell);
      default -> fields.put(column, cell.toUpperCase(Locale.ROOT));
    }
  }

  /** The same checks as for JSON, without a second fault for a cell that could not be read. */
  private @Nullable PaymentLine bind(ObjectNode fields, List<Fault> faults) {
    try {
      return bodies.bind(fields, PaymentLine.class);
    } catch (Refusal refusal) {
      Set<String> unread = faults.stream().map(Fault::field).collect(toSet());
      requireNonNull(refusal.problem().errors()).stream()
          .filter(fault -> !unread.contains(fault.field()))
          .forEach(faults::add);
      return null;
    }
  }

  /** As a spreadsheet cannot change it. */
  static String referenceOf(PaymentLine line) {
    return requireNonNullElse(line.reference(), "")
        .toUpperCase(Locale.ROOT)
        .replaceFirst("^0+(?=.)", "");
  }

  /** Stored with each payment: changing this recipe would let old files be paid again. */
  private UUID identityOf(PaymentLine line) {
    String content =
        String.join(
            "|",
            line.dcn().text(),
            line.dvn().text(),
            line.serviceCode().text(),
            line.serviceMonth().toString(),
            line.units().toString(),
            line.amount().setScale(2).toPlainString(),
            referenceOf(line));
    return UUID.nameUUIDFromBytes(
        (seen.merge(UUID.nameUUIDFromBytes(content.getBytes(UTF_8)), 1, Integer::sum)
                + "|"
                + content)
            .getBytes(UTF_8));
  }
}
