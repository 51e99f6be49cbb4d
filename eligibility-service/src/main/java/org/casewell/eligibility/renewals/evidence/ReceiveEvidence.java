package org.casewell.eligibility.renewals.evidence;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.cases.CaseAction;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.renewals.evidence.FeedResult.FeedOutcome;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.database.Sql;
import org.casewell.platform.version.IfMatch;

/**
 * Files a data source's report on the cases of its person, and acts on it. The same report again
 * does nothing more.
 */
@ApplicationScoped
class ReceiveEvidence {
  /** A report of a known person. */
  record Report(PersonId person, Datum datum) {}

  private final Sql sql;
  private final CaseLocks locks;
  private final CaseRepository cases;
  private final EvidenceRepository evidence;
  private final ActOnEvidence actOnEvidence;
  private final AuditTrail audit;

  ReceiveEvidence(
      Sql sql,
      CaseLocks locks,
      CaseRepository cases,
      EvidenceRepository evidence,
      ActOnEvidence actOnEvidence,
      AuditTrail audit) {
    this.sql = sql;
    this.locks = locks;
    this.cases = cases;
    this.evidence = evidence;
    this.actOnEvidence = actOnEvidence;
    this.audit = audit;
  }

  @CaseAction
  Evidence receive(RequestedCase target, NewEvidence sent) {
    Datum datum = sent.datum().checked(target.today());
    LockedCase locked =
        (datum.kind().isDeath() ? target.withOtherCases() : target).edit(new IfMatch());
    return file(locked, locked.named("person", sent.person()), datum);
  }

  /**
   * Files each report on every case that its person is on, and gives what came of each, in order.
   */
  @Transactional(Transactional.TxType.REQUIRES_NEW)
  List<FeedOutcome> receiveAll(List<Report> reports, Actor actor) {
    List<LockedCase> all =
        locks.editAll(
            cases.ofAny(reports.stream().map(Report::person).toList(), actor.scope()), actor);
    evidence.load(all);
    var casesOf = new HashMap<PersonId, List<LockedCase>>();
    for (LockedCase locked : all) {
      locked
          .where(member -> !locked.file().presumptive())
          .forEach(
              member ->
                  casesOf.computeIfAbsent(member.id(), unused -> new ArrayList<>()).add(locked));
    }
    var outcomes = new ArrayList<FeedOutcome>();
    sql.batching(
        () ->
            reports.forEach(
                report ->
                    outcomes.add(
                        fileOnEach(casesOf.getOrDefault(report.person(), List.of()), report))));
    return outcomes;
  }

  private FeedOutcome fileOnEach(List<LockedCase> all, Report report) {
    boolean isNew = false;
    for (LockedCase locked : all) {
      int before = evidence.of(locked).size();
      file(locked, locked.memberWho(report.person()), report.datum());
      locked.runReactions();
      isNew |= evidence.of(locked).size() > before;
    }
    return all.isEmpty() ? FeedOutcome.NOT_FOUND : isNew ? FeedOutcome.FILED : FeedOutcome.REPEATED;
  }

  private Evidence file(LockedCase locked, Member member, Datum datum) {
    List<Evidence> own =
        evidence.of(locked).stream().filter(one -> one.person().equals(member.ref())).toList();
    return own.stream()
        .filter(one -> one.datum().equals(datum))
        .findFirst()
        .orElseGet(
            () -> {
              Evidence filed =
                  evidence.add(
                      locked,
                      new Evidence(
                          UUID.randomUUID(), locked.id(), member.ref(), locked.today(), datum));
              audit.changed(
                  locked.actor(),
                  "evidence.received",
                  List.of(Subject.of("case", locked.id()), Subject.of("person", member.id())));
              actOnEvidence.act(locked, member, datum, own, evidence.of(locked));
              return filed;
            });
  }
}
