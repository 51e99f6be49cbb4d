package org.casewell.eligibility.core.coverage;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.events.CoverageChanged;
import org.casewell.events.Period;
import org.casewell.events.Standing;
import org.casewell.platform.access.Actor;
import org.casewell.platform.database.Query;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.messaging.Outbox;
import org.casewell.policy.State;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.trace.Category;

/** The stored coverage spans. Features write them through a locked case. */
@ApplicationScoped
public class CoverageTimeline {
  private static final String BY_START = " order by first_day, state, recorded_at";

  private record Stamp(OffsetDateTime at, LocalDate on) {}

  private final Sql sql;
  private final PersonRepository people;
  private final Outbox outbox;

  CoverageTimeline(Sql sql, PersonRepository people, Outbox outbox) {
    this.sql = sql;
    this.people = people;
    this.outbox = outbox;
  }

  public static Period periodOf(CoveredDays days) {
    return new Period(days.program().name(), days.category().name(), days.start(), days.end());
  }

  public Timeline of(PersonId person, State state) {
    return Timeline.of(current(person, state).stream().map(CoverageSpan::holding));
  }

  /** These people's spans in every state, by person. */
  public Map<PersonId, List<CoverageSpan>> currentOf(Collection<PersonId> ids) {
    return byPerson(sql.list(selectCurrent(ids)));
  }

  static Query<Map.Entry<PersonId, CoverageSpan>> selectCurrent(Collection<PersonId> people) {
    return new Query<>(
        "select * from coverage_span where person_id = any(?) and superseded_at is null" + BY_START,
        row -> Map.entry(new PersonId(row.id("person_id")), spanOf(row)),
        PersonId.array(people));
  }

  static Map<PersonId, List<CoverageSpan>> byPerson(List<Map.Entry<PersonId, CoverageSpan>> spans) {
    return spans.stream()
        .collect(groupingBy(Map.Entry::getKey, mapping(Map.Entry::getValue, toList())));
  }

  /** The timeline as the agency knew it at the end of a business day. */
  public Timeline knownOn(PersonId person, State state, LocalDate day) {
    return Timeline.in(
        state, spans(new KnownAt(null, day).restrict(new Where().and("person_id = ?", person))));
  }

  /** A span, current or superseded, with its person. */
  public Optional<Map.Entry<PersonId, CoverageSpan>> span(UUID id) {
    return sql.first(
        "select * from coverage_span where id = ?",
        row -> Map.entry(new PersonId(row.id("person_id")), spanOf(row)),
        id);
  }

  /** The states in which a person has any coverage. */
  public List<State> statesOf(PersonId person) {
    return sql.list(
        "select distinct state from coverage_span where person_id = ? and superseded_at is null",
        row -> row.constant("state", State.class),
        person);
  }

  /**
   * Changes a person's timeline, publishes the change and gives the result. Spans that differ are
   * superseded. No new span outlasts a death.
   */
  @Transactional(Transactional.TxType.MANDATORY)
  public Timeline edit(PersonId person, State state, UnaryOperator<Timeline> change, Actor actor) {
    people.lock(List.of(person));
    List<CoverageSpan> spans = current(person, state);
    Timeline before = Timeline.of(spans.stream().map(CoverageSpan::holding));
    Individual individual = people.get(person);
    LocalDate died = individual.dateOfDeath();
    Timeline after =
        died == null
            ? change.apply(before)
            : change.apply(before).endedOn(died, holding -> !before.holdings().contains(holding));
    if (after.holdings().equals(before.holdings())) {
      return before;
    }
    Stamp stamp = stamp(person, actor);
    for (CoverageSpan span : spans) {
      if (!after.holdings().contains(span.holding())) {
        sql.update(
            "update coverage_span set superseded_at = ?, superseded_on = ? where id = ?",
            stamp.at(),
            stamp.on(),
            span.id());
      }
    }
    after.holdings().stream()
        .filter(holding -> spans.stream().noneMatch(span -> span.holding().equals(holding)))
        .forEach(holding -> insert(person, state, holding, stamp));
    for (SpanChange made : SpanChange.between(before, after)) {
      CoveredDays days = made.days();
      sql.later(
          "insert into coverage_change (person_id, state, changed_on, action, program, category, first_day, last_day) values (?, ?, ?, ?, ?, ?, ?, ?)",
          person,
          state,
          stamp.on(),
          made.action(),
          days.program(),
          days.category(),
          days.start(),
          days.end());
    }
    publish(individual, state, after, actor);
    return after;
  }

  /**
   * Tells subscribers of the timeline as it stands, as when the person's DCN or death has changed.
   */
  public void announce(PersonId person, State state, Actor actor) {
    publish(people.get(person), state, of(person, state), actor);
  }

  private void publish(Individual person, State state, Timeline timeline, Actor actor) {
    List<Period> periods = timeline.days().stream().map(CoverageTimeline::periodOf).toList();
    outbox.publish(new CoverageChanged(standingOf(person), state.name(), periods), actor);
  }

  /** Call this under the person's lock, which is what orders the revisions. */
  public Standing standingOf(PersonId id) {
    return standingOf(people.get(id));
  }

  private Standing standingOf(Individual person) {
    PersonId id = person.id();
    return sql.first(
            """
        select nextval('coverage_revision'), nullif(max(coalesce(last_day, 'infinity')), 'infinity') as last_day
        from coverage_span where person_id = ? and superseded_at is null
        """,
            row ->
                new Standing(
                    id.value(),
                    person.dcn(),
                    row.number("nextval"),
                    row.find("last_day", LocalDate.class),
                    person.dateOfDeath()),
            id)
        .orElseThrow();
  }

  /**
   * The clock is read under the person's lock, which readers wait for, so no reader can have been
   * told what was known at a later moment without this change. The day never runs backward.
   */
  private Stamp stamp(PersonId person, Actor actor) {
    return sql.first(
            "select clock_timestamp() as now, greatest(?::date, max(recorded_on), max(superseded_on)) as day from coverage_span where person_id = ?",
            row -> new Stamp(row.instant("now").atOffset(ZoneOffset.UTC), row.date("day")),
            actor.today(),
            person)
        .orElseThrow();
  }

  private List<CoverageSpan> current(PersonId person, State state) {
    return spans(
        KnownAt.NOW.restrict(new Where().and("person_id = ?", person).and("state = ?", state)));
  }

  private List<CoverageSpan> spans(Where where) {
    return sql.list(select(where));
  }

  static Query<CoverageSpan> select(Where where) {
    return new Query<>(
        "select * from coverage_span" + where.sql() + BY_START,
        CoverageTimeline::spanOf,
        where.arguments());
  }

  private static CoverageSpan spanOf(Row row) throws SQLException {
    return new CoverageSpan(
        row.id("id"),
        new CoveredDays(
            row.constant("program", CoverageProgram.class),
            row.constant("category", Category.class),
            row.date("first_day"),
            row.find("last_day", LocalDate.class)),
        row.constant("state", State.class),
        new CaseId(row.id("case_id")),
        row.id("decision_id"),
        row.instant("recorded_at"));
  }

  private void insert(PersonId person, State state, Holding holding, Stamp stamp) {
    CoveredDays days = holding.days();
    sql.update(
        """
        insert into coverage_span (id, person_id, state, program, category, first_day, last_day, case_id, decision_id, recorded_at, recorded_on)
        values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
        """,
        UUID.randomUUID(),
        person,
        state,
        days.program(),
        days.category(),
        days.start(),
        days.end(),
        holding.caseId(),
        holding.decisionId(),
        stamp.at(),
        stamp.on());
  }
}
