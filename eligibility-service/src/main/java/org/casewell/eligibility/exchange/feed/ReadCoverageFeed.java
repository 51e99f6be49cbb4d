package org.casewell.eligibility.exchange.feed;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.coverage.SpanChange;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.eligibility.core.people.PersonScope;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.events.Address;
import org.casewell.platform.access.Actor;
import org.casewell.platform.access.Scope;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.policy.Policy;
import org.casewell.policy.State;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.trace.Category;
import org.jspecify.annotations.Nullable;

/**
 * Reads changes of coverage, or all of a state's coverage, for the claims system.
 *
 * <p>A change is numbered only after it has committed, and by one reader at a time. A slow
 * transaction therefore gets a later number, and a client that follows its cursor misses nothing.
 */
@ApplicationScoped
class ReadCoverageFeed {
  private static final int PEOPLE_AT_ONCE = 1000;
  private static final String AFTER_SUPPORT =
      "category = 'TRANSITIONAL' and exists (select from case_member m where m.person_id = p.id and m.extension ->> 'kind' = 'AFTER_SUPPORT') as after_support";

  private final Sql sql;
  private final AuditTrail audit;
  private final PolicyEngines engines;

  ReadCoverageFeed(Sql sql, AuditTrail audit, PolicyEngines engines) {
    this.sql = sql;
    this.audit = audit;
    this.engines = engines;
  }

  /**
   * Gives each change that has committed its position, and returns the last one. Positions keep up
   * with the changes' own numbers, which skip ahead after a restore, so none is given twice.
   */
  @Transactional(Transactional.TxType.REQUIRES_NEW)
  long numberNewChanges() {
    sql.lock("coverage feed");
    sql.update(
        """
    update coverage_change c set position = placed.position from (
      select seq, greatest((select max(position) from coverage_change), min(seq) over () - 1) + row_number() over (order by seq) as position
      from (select seq from coverage_change where position is null order by seq limit 50000) waiting) placed
    where c.seq = placed.seq
    """);
    return sql.first(
            "select coalesce(max(position), 0) as last from coverage_change",
            row -> row.number("last"))
        .orElseThrow();
  }

  /** Whether a client may have been given this cursor, if only before a restore. */
  boolean couldHaveGiven(long cursor) {
    return sql.exists(
        "select from coverage_change_seq_seq where is_called and last_value >= ?", cursor);
  }

  List<FeedEntry> after(long cursor, @Nullable State state, int limit, Actor actor) {
    Where cases = CaseRepository.within(actor.scope());
    Where where = within(actor.scope()).and("position > ?", cursor).and("state = ?", state);
    String query =
        "select c.*, "
            + personOn(cases)
            + " from coverage_change c join person p on p.id = person_id"
            + where.sql()
            + " order by position limit "
            + limit;
    return audited(sql.list(query, this::changeOf, cases.argumentsBefore(where)), actor);
  }

  /**
   * Every run of a state's that reaches a day, by state ID. No transaction is held between batches.
   */
  void all(State state, LocalDate from, Actor actor, Consumer<FeedEntry> reader) {
    String after = "";
    while (true) {
      String last =
          sql.first(
                  "select max(state_id) as last from (select state_id from person where state_id > ? order by state_id limit "
                      + PEOPLE_AT_ONCE
                      + ") batch",
                  row -> Optional.ofNullable(row.find("last", String.class)),
                  after)
              .orElseThrow()
              .orElse(null);
      if (last == null) {
        return;
      }
      Where cases = CaseRepository.within(actor.scope());
      Where where =
          within(actor.scope())
              .and("state_id > ?", after)
              .and("state_id <= ?", last)
              .and("state = ?", state)
              .and("superseded_at is null")
              .and("coalesce(last_day, 'infinity') >= ?", from);
      List<FeedEntry> runs =
          sql.list(
              "select state, program, category, first_day, last_day, "
                  + personOn(cases)
                  + " from person p join coverage_span s on person_id = p.id"
                  + where.sql()
                  + " order by state_id, first_day",
              row -> entryOf(row, 0, actor.today(), SpanChange.Action.AUDIT),
              cases.argumentsBefore(where));
      audited(runs, actor).forEach(reader);
      after = last;
    }
  }

  private static String personOn(Where cases) {
    return "p.*, " + CaseRepository.addressOfPerson(cases) + ", " + AFTER_SUPPORT;
  }

  /** Coverage in the scope's states, of people in the scope. */
  private static Where within(Scope scope) {
    List<String> states = scope.states();
    return PersonScope.restrict(
        states == null ? new Where() : new Where().andOneOf("state", states), scope);
  }

  private List<FeedEntry> audited(List<FeedEntry> entries, Actor actor) {
    if (!entries.isEmpty()) {
      List<PersonId> people = entries.stream().map(entry -> entry.person().id()).toList();
      audit.read(actor, "coverage-feed.read", PersonRepository.subjects(people));
    }
    return entries;
  }

  private FeedEntry changeOf(Row row) throws SQLException {
    SpanChange.Action action = row.constant("action", SpanChange.Action.class);
    return entryOf(row, row.number("position"), row.date("changed_on"), action);
  }

  private FeedEntry entryOf(Row row, long position, LocalDate day, SpanChange.Action action)
      throws SQLException {
    State state = row.constant("state", State.class);
    Policy policy = engines.current().book().on(state, day);
    Individual person = PersonRepository.individualOf(row);
    var days =
        new CoveredDays(
            row.constant("program", CoverageProgram.class),
            row.constant("category", Category.class),
            row.date("first_day"),
            row.find("last_day", LocalDate.class));
    Address address = row.findJson("address", Address.class);
    String group =
        StateCoverageCodes.groupOf(person, days, row.flag("after_support"), policy).orElse(null);
    String claimCodes = StateCoverageCodes.forClaims(person, days, policy).orElse(null);
    return new FeedEntry(position, day, state, person, address, action, days, group, claimCodes);
  }
}
