package org.casewell.eligibility.renewals.renewal;

import static java.util.stream.Collectors.toMap;

import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.platform.access.Scope;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.problem.Refusal;
import org.casewell.policy.State;

/** Counts a month's renewals. */
@Singleton
class RenewalReportQuery {
  private static final String COUNTS =
      """
      with seen as not materialized (select id, state from case_file f WHERE_SEEN),
      counted as (
        select case when r.body ->> 'status' like 'CLOSED%' and not exists (
                 select from closure c where c.case_id = r.case_id and c.body ->> 'status' = 'CONFIRMED'
                 and c.body ->> 'proposedOn' >= r.body ->> 'startedOn'
                 and c.body -> 'people' @> jsonb_build_array(jsonb_build_object('ref', r.body ->> 'person', 'lifted', false)))
               then 'AWAITING_FORM' else r.body ->> 'status' end as status
        from renewal r join seen f on f.id = r.case_id
        where r.body ->> 'dueOn' between ? and ? and state = ?
        union all
        select 'AWAITING_DATA' from case_member m join seen f on f.id = m.case_id
        where renewal_due between ? and ? and state = ?
        and exists (select from coverage_span s where s.person_id = m.person_id and s.case_id = m.case_id and superseded_at is null and last_day is null)
        and not exists (select from renewal r where r.case_id = m.case_id and r.body ->> 'person' = m.ref and r.body ->> 'dueOn' = to_char(renewal_due, 'YYYY-MM-DD')))
      select status, count(*) from counted where status <> 'REAPPLY' group by status
      """;

  private final Sql sql;

  RenewalReportQuery(Sql sql) {
    this.sql = sql;
  }

  RenewalReport of(State state, YearMonth month, Scope scope) {
    if (!scope.holdsState(state.name())) {
      throw Refusal.notFound("report");
    }
    Where seen = CaseRepository.within(scope);
    Map<RenewalStatus, Long> counts =
        sql
            .list(
                COUNTS.replace("WHERE_SEEN", seen.sql()),
                row -> Map.entry(row.constant("status", RenewalStatus.class), row.number("count")),
                Stream.concat(
                        Arrays.stream(seen.arguments()),
                        Stream.of(
                            month.atDay(1).toString(),
                            month.atEndOfMonth().toString(),
                            state,
                            month.atDay(1),
                            month.atEndOfMonth(),
                            state))
                    .toArray())
            .stream()
            .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    return new RenewalReport(
        state,
        month,
        sum(counts, status -> true),
        sum(counts, RenewalStatus.RENEWED_EX_PARTE::equals),
        sum(counts, RenewalStatus.RENEWED_BY_FORM::equals),
        sum(counts, RenewalStatus.CLOSED_INELIGIBLE::equals),
        sum(counts, RenewalStatus.CLOSED_PROCEDURAL::equals),
        sum(counts, RenewalStatus.OVERTAKEN::equals),
        sum(counts, RenewalStatus::isOpen));
  }

  private static long sum(Map<RenewalStatus, Long> counts, Predicate<RenewalStatus> chosen) {
    return counts.entrySet().stream()
        .filter(count -> chosen.test(count.getKey()))
        .mapToLong(Map.Entry::getValue)
        .sum();
  }
}
