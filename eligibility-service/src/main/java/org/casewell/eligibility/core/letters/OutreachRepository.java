package org.casewell.eligibility.core.letters;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Set;
import org.casewell.eligibility.core.CaseId;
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

  /** The refs of the case's members who have had the notice. */
  public Set<String> givenTo(CaseId caseId) {
    return Set.copyOf(
        sql.list("select ref from outreach where case_id = ?", row -> row.text("ref"), caseId));
  }
}
