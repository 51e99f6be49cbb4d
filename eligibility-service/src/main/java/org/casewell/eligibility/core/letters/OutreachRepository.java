package org.casewell.eligibility.core.letters;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Map;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.Dates;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.platform.database.Sql;

/** Each day on which a member was given the outreach notice of 42 CFR 435.561. */
@Singleton
public class OutreachRepository {
  private final Sql sql;

  OutreachRepository(Sql sql) {
    this.sql = sql;
  }

  void add(Member member, LocalDate givenOn) {
    sql.later(
        "insert into outreach (case_id, ref, given_on) values (?, ?, ?) on conflict do nothing",
        member.caseId(),
        member.ref(),
        givenOn);
  }

  /**
   * The last day on which each member had the notice, by case and ref. Those who never had it are
   * left out.
   */
  public Map<CaseId, Map<String, LocalDate>> lastGiven(Collection<CaseId> caseIds) {
    record Given(CaseId caseId, String ref, LocalDate day) {}
    return sql
        .list(
            "select * from outreach where case_id = any(?)",
            row -> new Given(new CaseId(row.id("case_id")), row.text("ref"), row.date("given_on")),
            CaseId.array(caseIds))
        .stream()
        .collect(groupingBy(Given::caseId, toMap(Given::ref, Given::day, Dates::later)));
  }
}
