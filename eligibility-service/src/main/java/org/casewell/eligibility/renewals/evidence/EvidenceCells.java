package org.casewell.eligibility.renewals.evidence;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.casewell.platform.csv.Cells;
import org.casewell.platform.csv.Sheet;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;

/** Reads a row of a CSV feed as the JSON line that it stands for. */
final class EvidenceCells {
  static final List<String> REQUIRED = List.of("kind", "source", "asOf");
  static final List<String> OPTIONAL =
      List.of(
          "stateId",
          "ssn",
          "monthlyAmount",
          "incomeType",
          "payer",
          "amount",
          "confirmed",
          "line1",
          "line2",
          "city",
          "state",
          "zip",
          "dateOfDeath",
          "hours",
          "halfTimeStudent",
          "exclusion");

  private EvidenceCells() {}

  static ObjectNode read(Sheet.Row row, LocalDate today) {
    var faults = new ArrayList<Fault>();
    if (row.seemsSplitAt("monthlyAmount") || row.seemsSplitAt("amount")) {
      faults.add(
          new Fault(
              "",
              "seems to have a cell too many; put quotation marks around an amount that has a comma"));
    }
    ObjectNode fields = JsonNodeFactory.instance.objectNode();
    faults.addAll(row.readCells((column, cell) -> put(fields, column, cell, today)));
    Refusal.unlessEmpty(faults);
    return fields;
  }

  private static void put(ObjectNode fields, String column, String cell, LocalDate today) {
    switch (column) {
      case "asOf", "dateOfDeath" -> fields.put(column, Cells.day(cell, today).toString());
      case "ssn" -> fields.put(column, Cells.ssn(cell));
      case "monthlyAmount", "amount", "hours" -> fields.put(column, Cells.number(cell));
      case "confirmed", "halfTimeStudent" -> fields.put(column, Cells.yesOrNo(cell));
      case "kind", "incomeType", "exclusion" ->
          fields.put(column, cell.toUpperCase(Locale.ROOT).replaceAll("[\\h-]+", "_"));
      case "line1", "line2", "city" -> fields.withObjectProperty("address").put(column, cell);
      case "state" ->
          fields.withObjectProperty("address").put(column, cell.toUpperCase(Locale.ROOT));
      case "zip" -> fields.withObjectProperty("address").put(column, Cells.zip(cell));
      default -> fields.put(column, cell);
    }
  }
}
