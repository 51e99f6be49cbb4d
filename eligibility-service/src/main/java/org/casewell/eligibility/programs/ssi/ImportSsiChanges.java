package org.casewell.eligibility.programs.ssi;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.casewell.eligibility.programs.ssi.SsiFeedResult.SsiRow;
import org.casewell.platform.access.Actor;
import org.casewell.platform.csv.Cells;
import org.casewell.platform.csv.CsvFile;
import org.casewell.platform.csv.RowLimit;
import org.casewell.platform.csv.Sheet;
import org.casewell.platform.input.JsonBodies;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.policy.NoPolicyException;
import org.casewell.rules.facts.ImpossibleFactsException;

/** Reads a file of SSI changes whole, and then applies each row in a transaction of its own. */
@Singleton
class ImportSsiChanges {
  private static final RowLimit LIMIT = new RowLimit(10_000);
  private static final List<String> REQUIRED = List.of("event", "effectiveOn");
  private static final List<String> OPTIONAL =
      List.of(
          "stateId",
          "ssn",
          "claimNumber",
          "socialSecurity",
          "sves",
          "state",
          "given",
          "family",
          "birthDate",
          "line1",
          "line2",
          "city",
          "addressState",
          "zip",
          "ssiAmount",
          "language",
          "citizenship",
          "medicare",
          "premiumFreePartA",
          "newPerson");

  /** SDX's payment statuses for a death, for too much income, and for current pay. */
  private static final Map<String, String> STATUSES =
      Map.of("T01", "DIED", "N01", "ENDED", "C01", "BEGAN");

  private final ApplySsiChange changes;
  private final JsonBodies bodies;

  ImportSsiChanges(ApplySsiChange changes, JsonBodies bodies) {
    this.changes = changes;
    this.bodies = bodies;
  }

  SsiFeedResult apply(CsvFile file, Actor actor) {
    var sheet = new Sheet(file, REQUIRED, OPTIONAL);
    sheet.requireMonthFirst("effectiveOn", "birthDate");
    List<Sheet.Row> rows = sheet.rows(LIMIT);
    return new SsiFeedResult(
        rows.stream().map(row -> apply(row, actor)).toList(), sheet.ignoredColumns());
  }

  private SsiRow apply(Sheet.Row row, Actor actor) {
    try {
      SsiChange change = read(row, actor.today());
      SsiResult result = QuarkusTransaction.requiringNew().call(() -> changes.apply(change, actor));
      return new SsiRow(row.line(), result, List.of());
    } catch (Refusal refusal) {
      List<Fault> whole = List.of(new Fault("", refusal.problem().detail()));
      return new SsiRow(row.line(), null, requireNonNullElse(refusal.problem().errors(), whole));
    } catch (NoPolicyException | ImpossibleFactsException undecidable) {
      var fault = new Fault("", "cannot be decided: " + undecidable.getMessage());
      return new SsiRow(row.line(), null, List.of(fault));
    }
  }

  private SsiChange read(Sheet.Row row, LocalDate today) {
    var faults = new ArrayList<Fault>();
    if (row.seemsSplitAt("socialSecurity") || row.seemsSplitAt("ssiAmount")) {
      faults.add(
          new Fault(
              "",
              "seems to have a cell too many; put quotation marks around an amount that has a comma"));
    }
    ObjectNode fields = JsonNodeFactory.instance.objectNode();
    faults.addAll(row.readCells((column, cell) -> put(fields, column, cell, today)));
    Refusal.unlessEmpty(faults);
    if (fields.get("address") instanceof ObjectNode address
        && !address.has("state")
        && fields.has("state")) {
      address.set("state", fields.get("state"));
    }
    return bodies.bind(fields, SsiChange.class);
  }

  private static void put(ObjectNode fields, String column, String cell, LocalDate today) {
    String code = cell.toUpperCase(Locale.ROOT).replaceAll("[ -]", "_");
    switch (column) {
      case "effectiveOn" -> fields.put(column, Cells.day(cell, today).toString());
      case "ssn" -> fields.put(column, Cells.ssn(cell));
      case "socialSecurity", "ssiAmount" -> fields.put(column, Cells.number(cell));
      case "birthDate" -> fields.put(column, birthDate(cell, today).toString());
      case "state", "citizenship" -> fields.put(column, code);
      case "given", "family" -> fields.withObjectProperty("name").put(column, cell);
      case "line1", "line2", "city" -> fields.withObjectProperty("address").put(column, cell);
      case "addressState" -> fields.withObjectProperty("address").put("state", code);
      case "zip" -> fields.withObjectProperty("address").put(column, Cells.zip(cell));
      case "medicare", "premiumFreePartA", "newPerson" -> fields.put(column, Cells.yesOrNo(cell));
      case "event", "sves" -> fields.put(column, STATUSES.getOrDefault(code, code));
      default -> fields.put(column, cell);
    }
  }

  /** Two digits do not tell a baby from someone of 100. */
  private static LocalDate birthDate(String cell, LocalDate today) {
    if (!cell.matches(".*\\d{4}.*")) {
      throw Refusal.invalid("birthDate", "must have all four digits of its year");
    }
    return Cells.day(cell, today);
  }
}
