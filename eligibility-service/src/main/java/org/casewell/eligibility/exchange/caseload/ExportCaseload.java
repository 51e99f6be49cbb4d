package org.casewell.eligibility.exchange.caseload;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.events.Address;
import org.casewell.platform.access.Actor;
import org.casewell.platform.access.Scope;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.csv.CsvWriter;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.stored.ApiJson;
import org.casewell.policy.State;
import org.casewell.rules.enrollment.CoveredDays;
import org.jspecify.annotations.Nullable;

/**
 * Writes a state's cases that have ever held coverage, in the form that an import reads. It has no
 * Social Security numbers.
 */
@Singleton
class ExportCaseload {
  private static final int CASES_AT_ONCE = 200;

  private final Sql sql;
  private final ApiJson json;
  private final CaseRepository cases;
  private final AuditTrail audit;

  ExportCaseload(Sql sql, ApiJson json, CaseRepository cases, AuditTrail audit) {
    this.sql = sql;
    this.json = json;
    this.cases = cases;
    this.audit = audit;
  }

  void write(State state, OutputStream out, Actor actor) throws IOException {
    try (var csv =
        new CsvWriter(
            out,
            "case",
            "state",
            "appliedOn",
            "line1",
            "line2",
            "city",
            "addressState",
            "zip",
            "language",
            "county",
            "worker",
            "person",
            "ref",
            "given",
            "family",
            "birthDate",
            "sex",
            "dcn",
            "facts",
            "program",
            "category",
            "start",
            "end",
            "renewalDue")) {
      for (List<Map.Entry<Long, UUID>> batch = after(0, state, actor.scope());
          !batch.isEmpty();
          batch = after(batch.get(batch.size() - 1).getKey(), state, actor.scope())) {
        List<CaseFile> files =
            cases.getAll(batch.stream().map(Map.Entry::getValue).map(CaseId::new).toList(), actor);
        audit.read(
            actor,
            "caseload.exported",
            files.stream().flatMap(file -> file.subjects().stream()).toList());
        files.forEach(file -> file.members().forEach(member -> rowsOf(file, member, csv)));
      }
    }
  }

  private void rowsOf(CaseFile file, Member member, CsvWriter csv) {
    Address address = file.contact().address();
    Individual person = member.person();
    String facts = json.write(member.facts().edit().applying(member.facts().applies()).done());
    Consumer<@Nullable CoveredDays> row =
        days ->
            csv.row(
                file.caseNumber(),
                file.state(),
                file.appliedOn(),
                address.line1(),
                address.line2(),
                address.city(),
                address.state(),
                address.zip(),
                file.contact().language(),
                file.county(),
                file.worker(),
                person.stateId(),
                member.ref(),
                person.name().given(),
                person.name().family(),
                person.birthDate(),
                person.sex(),
                person.dcn(),
                facts,
                days == null ? null : days.program(),
                days == null ? null : days.category(),
                days == null ? null : days.start(),
                days == null ? null : days.end(),
                member.hasOngoingCoverage() ? member.renewalDue() : null);
    member.coverage().days().forEach(row);
    if (member.coverage().days().isEmpty()) {
      row.accept(null);
    }
  }

  private List<Map.Entry<Long, UUID>> after(long seq, State state, Scope scope) {
    Where where =
        CaseRepository.within(scope)
            .and("seq > ?", seq)
            .and("state = ?", state)
            .and(
                "exists (select from coverage_span where case_id = f.id and superseded_at is null)");
    return sql.list(
        "select seq, id from case_file f" + where.sql() + " order by seq limit " + CASES_AT_ONCE,
        row -> Map.entry(row.number("seq"), row.id("id")),
        where.arguments());
  }
}
