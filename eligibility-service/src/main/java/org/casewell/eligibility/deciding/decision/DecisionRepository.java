package org.casewell.eligibility.deciding.decision;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.deciding.weighing.Decision;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;
import org.casewell.rules.enrollment.Enrollment;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.EarlierFacts;

/** The stored decisions. */
@Singleton
public class DecisionRepository {
  private final Sql sql;

  DecisionRepository(Sql sql) {
    this.sql = sql;
  }

  public void add(Decision decision) {
    sql.later(
        """
        insert into decision (id, case_id, decided_on, decided_by, policy_version, facts, retroactive, earlier_facts, result)
        values (?, ?, ?, ?, ?, ?::json, ?, ?::json, ?::json)
        """,
        decision.id(),
        decision.caseId(),
        decision.decidedOn(),
        decision.decidedBy(),
        decision.policyVersion(),
        sql.json(decision.facts()),
        decision.retroactive(),
        sql.json(decision.earlierFacts()),
        sql.json(decision.enrollment()));
  }

  /** All of a case's decisions, oldest first. */
  public List<Decision> of(CaseId caseId) {
    return sql.list(
        "select * from decision where case_id = ? order by seq",
        DecisionRepository::decisionOf,
        caseId);
  }

  /** A case's last twenty, newest first. */
  public List<Decision> newest(CaseId caseId) {
    return sql.list(
        "select * from decision where case_id = ? order by seq desc limit 20",
        DecisionRepository::decisionOf,
        caseId);
  }

  Decision read(RequestedCase target, UUID id) {
    target.read("decision.read");
    return sql.first(
            "select * from decision where case_id = ? and id = ?",
            DecisionRepository::decisionOf,
            target.id(),
            id)
        .orElseThrow(() -> Refusal.notFound("decision"));
  }

  Page<Decision> list(RequestedCase target, PageRequest page) {
    target.read("decisions.listed");
    return page.fetch(
        sql,
        "select * from decision",
        new Where().and("case_id = ?", target.id()),
        DecisionRepository::decisionOf);
  }

  private static Decision decisionOf(Row row) throws SQLException {
    Enrollment result = row.json("result", Enrollment.class);
    return new Decision(
        row.id("id"),
        new CaseId(row.id("case_id")),
        row.date("decided_on"),
        row.text("decided_by"),
        row.text("policy_version"),
        result.people(),
        result.awards(),
        row.json("facts", Application.class),
        row.flag("retroactive"),
        row.jsonList("earlier_facts", EarlierFacts.class));
  }
}
