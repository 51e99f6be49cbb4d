package org.casewell.eligibility.exchange.caseload;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.exchange.caseload.CaseloadResult.CaseloadLine;
import org.casewell.eligibility.exchange.caseload.CaseloadResult.CaseloadStatus;
import org.casewell.platform.access.Actor;
import org.casewell.platform.csv.CsvFile;
import org.casewell.platform.csv.RowLimit;
import org.casewell.platform.csv.Sheet;
import org.casewell.platform.input.JsonBodies;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;

/**
 * Reads a caseload file whole, and then stores each case in a transaction of its own. A dry run
 * rolls each back.
 */
@Singleton
class ImportCaseload {
  private static final RowLimit LIMIT = new RowLimit(10_000, "Split it between cases.");

  /** Carries a dry run's results out of the transaction that it rolls back. */
  private static final class DryRunRollback extends RuntimeException {
    private final transient List<CaseloadLine> lines;

    DryRunRollback(List<CaseloadLine> lines) {
      super(null, null, false, false);
      this.lines = lines;
    }
  }

  private final JsonBodies bodies;
  private final ImportCase importCase;

  ImportCaseload(JsonBodies bodies, ImportCase importCase) {
    this.bodies = bodies;
    this.importCase = importCase;
  }

  CaseloadResult run(CsvFile file, boolean dryRun, Actor actor) {
    var sheet = new Sheet(file, CaseloadRow.REQUIRED, CaseloadRow.OPTIONAL);
    sheet.requireMonthFirst("appliedOn", "birthDate", "start", "end", "renewalDue");
    List<Sheet.Row> rows = sheet.rows(LIMIT);
    var byCase = new LinkedHashMap<String, List<Sheet.Row>>();
    for (Sheet.Row row : rows) {
      byCase.computeIfAbsent(CaseloadRow.keyOf(row, "case"), key -> new ArrayList<>()).add(row);
    }
    var taken = new HashMap<String, List<CaseloadRow>>();
    var lines = new ArrayList<CaseloadLine>();
    byCase.values().forEach(ofCase -> lines.addAll(take(ofCase, taken, dryRun, actor)));
    lines.sort(comparing(CaseloadLine::line));
    return new CaseloadResult(dryRun, sheet.ignoredColumns(), lines);
  }

  /**
   * {@code taken} has the rows of the file's earlier cases by person, which a dry run has not
   * stored.
   */
  private List<CaseloadLine> take(
      List<Sheet.Row> written, Map<String, List<CaseloadRow>> taken, boolean dryRun, Actor actor) {
    var rows = new ArrayList<CaseloadRow>();
    var unread = new TreeMap<Long, List<Fault>>();
    for (Sheet.Row row : written) {
      try {
        rows.add(CaseloadRow.read(row, bodies, actor.today()));
      } catch (Refusal refusal) {
        unread.put(row.line(), faultsOf(refusal));
      }
    }
    if (!unread.isEmpty()) {
      List<Fault> ofCase = List.of(new Fault("case", "has a fault on line " + unread.firstKey()));
      return written.stream()
          .map(row -> invalid(row.line(), unread.getOrDefault(row.line(), ofCase)))
          .toList();
    }
    try {
      for (CaseloadRow row : rows) {
        List<CaseloadRow> earlier = taken.getOrDefault(row.statePersonKey(), List.of());
        for (CaseloadRow other : earlier) {
          LocalDate born = other.member().facts().birthDate();
          row.requireSamePerson(other.member().name(), born, "on line " + other.line());
        }
        row.requireNoOverlap(earlier.stream().flatMap(other -> Stream.ofNullable(other.days())));
      }
      return QuarkusTransaction.requiringNew()
          .call(
              () -> {
                List<CaseloadLine> lines = store(rows, dryRun, actor);
                for (CaseloadRow row : rows) {
                  taken.computeIfAbsent(row.statePersonKey(), key -> new ArrayList<>()).add(row);
                }
                if (dryRun) {
                  throw new DryRunRollback(lines);
                }
                return lines;
              });
    } catch (DryRunRollback tried) {
      return tried.lines;
    } catch (Refusal refusal) {
      return rows.stream().map(row -> invalid(row.line(), faultsOf(refusal))).toList();
    }
  }

  private List<CaseloadLine> store(List<CaseloadRow> rows, boolean dryRun, Actor actor) {
    Optional<CaseId> known = importCase.known(rows.get(0));
    known.ifPresent(stored -> importCase.requireAllOn(stored, rows, actor));
    CaseId id = known.orElseGet(() -> importCase.store(rows, actor));
    List<String> warnings = known.isPresent() ? List.of() : importCase.warnings(id);
    CaseloadStatus status =
        known.isPresent() ? CaseloadStatus.ALREADY_IMPORTED : CaseloadStatus.IMPORTED;
    CaseId stored = dryRun && known.isEmpty() ? null : id;
    return rows.stream()
        .map(row -> new CaseloadLine(row.line(), status, stored, List.of(), warnings))
        .toList();
  }

  private static CaseloadLine invalid(long line, List<Fault> faults) {
    return new CaseloadLine(line, CaseloadStatus.INVALID, null, faults, List.of());
  }

  private static List<Fault> faultsOf(Refusal refusal) {
    return requireNonNullElse(
        refusal.problem().errors(), List.of(new Fault("case", refusal.problem().detail())));
  }
}
