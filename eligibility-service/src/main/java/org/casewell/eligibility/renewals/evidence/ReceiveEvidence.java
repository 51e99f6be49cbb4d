package org.casewell.eligibility.renewals.evidence;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.deciding.closure.RecordDeath;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.database.Sql;
import org.casewell.platform.version.IfMatch;

/** Files evidence on cases. The same report again does nothing more. */
@ApplicationScoped
class ReceiveEvidence {
  /** A report of a known person. */
  record Report(UUID person, Datum datum) {}

  private final Sql sql;
  private final CaseRepository cases;
  private final EvidenceRepository folder;
  private final ActOnEvidence actOnEvidence;
  private final RecordDeath recordDeath;
  private final AuditTrail audit;

  ReceiveEvidence(
      Sql sql,
      CaseRepository cases,
      EvidenceRepository folder,
      ActOnEvidence actOnEvidence,
      RecordDeath recordDeath,
      AuditTrail audit) {
    this.sql = sql;
    this.cases = cases;
    this.folder = folder;
    this.actOnEvidence = actOnEvidence;
    this.recordDeath = recordDeath;
    this.audit = audit;
  }

  @Transactional
  Evidence receive(UUID caseId, NewEvidence sent, Actor actor) {
    Datum datum = sent.datum().checked(actor.today());
    if (datum.kind().isDeath()) {
      recordDeath.editWithOtherCases(caseId, new IfMatch(), actor);
    }
    CaseFile file = cases.edit(caseId, new IfMatch(), actor);
    return file(
        file,
        file.named("person", sent.person()),
        datum,
        new ArrayList<>(folder.of(caseId)),
        actor);
  }

  /**
   * Files each report on every case that its person is on, and gives what came of each, in order.
   */
  @Transactional(Transactional.TxType.REQUIRES_NEW)
  List<FeedResult.FeedOutcome> receiveAll(List<Report> reports, Actor actor) {
    List<UUID> ids =
        sql.list(
            "select distinct case_id from case_member where person_id = any(?)",
            row -> row.id("case_id"),
            (Object) reports.stream().map(Report::person).toArray(UUID[]::new));
    var memberships = new HashMap<UUID, List<CaseFile>>();
    for (CaseFile file : cases.editAll(ids, actor)) {
      file.where(member -> !file.presumptive())
          .forEach(
              member ->
                  memberships.computeIfAbsent(member.id(), unused -> new ArrayList<>()).add(file));
    }
    var filed = new HashMap<UUID, List<Evidence>>();
    folder.ofAll(ids).forEach((id, evidence) -> filed.put(id, new ArrayList<>(evidence)));
    var outcomes = new ArrayList<FeedResult.FeedOutcome>();
    sql.batching(
        () ->
            reports.forEach(
                report -> {
                  FeedResult.FeedOutcome outcome = FeedResult.FeedOutcome.NOT_FOUND;
                  for (CaseFile file : memberships.getOrDefault(report.person(), List.of())) {
                    List<Evidence> known =
                        filed.computeIfAbsent(file.id(), unused -> new ArrayList<>());
                    int before = known.size();
                    file(file, file.memberWho(report.person()), report.datum(), known, actor);
                    outcome =
                        known.size() > before || outcome == FeedResult.FeedOutcome.FILED
                            ? FeedResult.FeedOutcome.FILED
                            : FeedResult.FeedOutcome.REPEATED;
                  }
                  outcomes.add(outcome);
                }));
    return outcomes;
  }

  private Evidence file(
      CaseFile file, Member member, Datum datum, List<Evidence> known, Actor actor) {
    List<Evidence> own =
        known.stream().filter(evidence -> evidence.person().equals(member.ref())).toList();
    return own.stream()
        .filter(evidence -> evidence.datum().equals(datum))
        .findFirst()
        .orElseGet(
            () -> {
              Evidence evidence =
                  folder.add(
                      new Evidence(
                          UUID.randomUUID(), file.id(), member.ref(), actor.today(), datum));
              known.add(evidence);
              audit.changed(
                  actor,
                  "evidence.received",
                  List.of(Subject.of("case", file.id()), Subject.of("person", member.id())));
              actOnEvidence.act(file, member, datum, own, known, actor);
              return evidence;
            });
  }
}
