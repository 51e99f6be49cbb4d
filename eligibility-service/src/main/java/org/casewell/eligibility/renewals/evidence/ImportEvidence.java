package org.casewell.eligibility.renewals.evidence;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.eligibility.core.people.Ssn;
import org.casewell.eligibility.renewals.evidence.FeedResult.FeedOutcome;
import org.casewell.eligibility.renewals.evidence.FeedResult.FeedRow;
import org.casewell.platform.access.Actor;
import org.casewell.platform.csv.CsvFile;
import org.casewell.platform.csv.RowLimit;
import org.casewell.platform.csv.Sheet;
import org.casewell.platform.input.JsonBodies;
import org.casewell.platform.input.JsonLines;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;

/** Reads a file of evidence whole, and then files its rows a few hundred to a transaction. */
@Singleton
class ImportEvidence {
  private static final RowLimit LIMIT = new RowLimit(150_000);
  private static final int ROWS_A_TRANSACTION = 200;

  private record Pending(long line, ReceiveEvidence.Report report) {}

  private final ReceiveEvidence receiveEvidence;
  private final PersonRepository people;
  private final JsonBodies bodies;

  ImportEvidence(ReceiveEvidence receiveEvidence, PersonRepository people, JsonBodies bodies) {
    this.receiveEvidence = receiveEvidence;
    this.people = people;
    this.bodies = bodies;
  }

  FeedResult fromCsv(CsvFile file, Actor actor) {
    var sheet = new Sheet(file, EvidenceCells.REQUIRED, EvidenceCells.OPTIONAL);
    sheet.requireMonthFirst("asOf", "dateOfDeath");
    var lines = new LinkedHashMap<Long, Supplier<FeedLine>>();
    sheet.forEachRow(
        LIMIT,
        row ->
            lines.put(
                row.line(),
                () -> bodies.bind(EvidenceCells.read(row, actor.today()), FeedLine.class)));
    return new FeedResult(apply(lines, actor), sheet.ignoredColumns());
  }

  FeedResult fromJsonLines(JsonLines file, Actor actor) {
    var lines = new LinkedHashMap<Long, Supplier<FeedLine>>();
    file.forEach(
        line -> {
          LIMIT.requireRoomAfter(lines.size());
          lines.put(line.number(), () -> bodies.read(line, FeedLine.class));
        });
    return new FeedResult(apply(lines, actor), List.of());
  }

  private List<FeedRow> apply(Map<Long, Supplier<FeedLine>> lines, Actor actor) {
    var rows = new ArrayList<FeedRow>();
    var chunk = new ArrayList<Pending>();
    lines.forEach(
        (number, line) -> {
          try {
            reportOf(line.get(), actor)
                .ifPresentOrElse(
                    report -> chunk.add(new Pending(number, report)),
                    () -> rows.add(new FeedRow(number, FeedOutcome.NOT_FOUND, List.of())));
          } catch (Refusal refusal) {
            rows.add(invalid(number, refusal));
          }
          if (chunk.size() == ROWS_A_TRANSACTION) {
            rows.addAll(file(chunk, actor));
            chunk.clear();
          }
        });
    rows.addAll(file(chunk, actor));
    rows.sort(comparing(FeedRow::line));
    return rows;
  }

  /**
   * A row that a case refuses must not take the others with it, so they are then filed one by one.
   */
  private List<FeedRow> file(List<Pending> chunk, Actor actor) {
    try {
      List<FeedOutcome> outcomes =
          receiveEvidence.receiveAll(chunk.stream().map(Pending::report).toList(), actor);
      return IntStream.range(0, chunk.size())
          .mapToObj(i -> new FeedRow(chunk.get(i).line(), outcomes.get(i), List.of()))
          .toList();
    } catch (Refusal refusal) {
      return chunk.size() == 1
          ? List.of(invalid(chunk.get(0).line(), refusal))
          : chunk.stream().flatMap(one -> file(List.of(one), actor).stream()).toList();
    }
  }

  private Optional<ReceiveEvidence.Report> reportOf(FeedLine line, Actor actor) {
    if (line.stateId() == null && line.ssn() == null) {
      throw Refusal.invalid("stateId", "or ssn is required");
    }
    Datum datum = line.datum().checked(actor.today());
    Optional<Ssn> ssn = Ssn.of(line.ssn());
    List<PersonId> found = people.identifiedBy(line.stateId(), ssn, actor.scope());
    if (found.size() > 1) {
      throw Refusal.invalid("ssn", "is on more than one record; merge them, or give stateId");
    }
    if (line.stateId() != null
        && ssn.isPresent()
        && found.stream().anyMatch(id -> people.get(id).hasSsn() && !people.has(id, ssn.get()))) {
      throw Refusal.invalid("ssn", "is not that of the person with this stateId");
    }
    return found.stream().findFirst().map(person -> new ReceiveEvidence.Report(person, datum));
  }

  private static FeedRow invalid(long line, Refusal refusal) {
    return new FeedRow(
        line,
        FeedOutcome.INVALID,
        requireNonNullElse(
            refusal.problem().errors(), List.of(new Fault("", refusal.problem().detail()))));
  }
}
