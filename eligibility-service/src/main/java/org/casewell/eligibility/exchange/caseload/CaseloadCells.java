package org.casewell.eligibility.exchange.caseload;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;
import org.casewell.platform.csv.Cells;
import org.casewell.platform.csv.Sheet;
import org.casewell.platform.problem.Refusal;

/**
 * Converts the cells of a caseload row to JSON fields. It accepts what spreadsheets save, such as
 * 6/15/2026 for a date or a ZIP code without its leading zero.
 */
record CaseloadCells(Sheet.Row row, LocalDate today) {
  private static final ObjectReader JSON =
      new ObjectMapper()
          .reader()
          .with(
              DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS,
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
  private static final Pattern NO_END = Pattern.compile("999999|9999\\W?12\\W?31.*|12/31/9999.*");

  /** Empty cells are left out. */
  ObjectNode of(String... columns) {
    ObjectNode fields = JsonNodeFactory.instance.objectNode();
    for (String column : columns) {
      String cell = row.get(column);
      try {
        if (!cell.isEmpty() && !(column.equals("end") && NO_END.matcher(cell).matches())) {
          put(fields, column, cell);
        }
      } catch (Cells.Unreadable e) {
        throw Refusal.invalid(column, String.valueOf(e.getMessage()));
      }
    }
    return fields;
  }

  ObjectNode json(String column) {
    try {
      if (JSON.readTree(row.get(column).isEmpty() ? "{}" : row.get(column))
          instanceof ObjectNode object) {
        return object;
      }
      throw Refusal.invalid(column, "must be a JSON object");
    } catch (IOException e) {
      throw Refusal.invalid(column, "must be a JSON object");
    }
  }

  private void put(ObjectNode fields, String column, String cell) {
    switch (column) {
      case "birthDate" -> {
        if (!cell.matches(".*\\d{4}.*")) {
          throw Refusal.invalid(column, "must have all four digits of its year");
        }
        fields.put(column, Cells.day(cell, today).toString());
      }
      case "appliedOn", "start", "end", "renewalDue" ->
          fields.put(column, Cells.day(cell, today).toString());
      case "ssn" -> fields.put(column, Cells.ssn(cell));
      case "dcn" -> fields.put(column, Cells.padded(cell, 8));
      case "zip" -> fields.put(column, Cells.zip(cell));
      case "monthlyWages" -> fields.put(column, Cells.number(cell));
      case "sex" ->
          fields.put(
              column,
              cell.equalsIgnoreCase("F")
                  ? "FEMALE"
                  : cell.equalsIgnoreCase("M") ? "MALE" : cell.toUpperCase(Locale.ROOT));
      case "state", "citizenship", "program", "category" ->
          fields.put(column, cell.toUpperCase(Locale.ROOT).replaceAll("[ -]", "_"));
      default -> fields.put(column, cell);
    }
  }
}
