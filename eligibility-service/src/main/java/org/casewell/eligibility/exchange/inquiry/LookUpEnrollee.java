package org.casewell.eligibility.exchange.inquiry;

import static java.util.Comparator.comparing;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.CaseScope;
import org.casewell.eligibility.core.coverage.CoverageSpan;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.core.people.NameKey;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.eligibility.deciding.spenddown.SpendDown;
import org.casewell.events.Address;
import org.casewell.events.Name;
import org.casewell.platform.access.Actor;
import org.casewell.platform.access.Scope;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;

/**
 * Finds the person whom an X12 or FHIR inquiry names, and reads their coverage. Only exact matches
 * in the actor's scope count, and each reading goes to the audit trail.
 */
@Singleton
public class LookUpEnrollee {
  private static final int MOST_NAMESAKES = 50;

  private final Sql sql;
  private final PersonRepository people;
  private final CoverageTimeline timeline;
  private final AuditTrail audit;

  LookUpEnrollee(Sql sql, PersonRepository people, CoverageTimeline timeline, AuditTrail audit) {
    this.sql = sql;
    this.people = people;
    this.timeline = timeline;
    this.audit = audit;
  }

  public Optional<Individual> withStateId(String stateId, Actor actor) {
    return people.identifiedBy(stateId, Optional.empty(), actor.scope()).stream()
        .findFirst()
        .map(people::get);
  }

  /** The record itself, even if it has been merged. */
  public Optional<Individual> record(PersonId id, Actor actor) {
    return Optional.of(id).filter(one -> people.isIn(actor.scope(), one)).map(people::get);
  }

  /** The person whom an id stands for now. */
  public Optional<Individual> withId(PersonId id, Actor actor) {
    return record(id, actor).flatMap(person -> people.current(person.id()));
  }

  /**
   * Case, accents and punctuation do not matter, nor does a middle name. A merged record stands for
   * its survivor.
   */
  public List<Individual> named(String given, String family, LocalDate born, Actor actor) {
    NameKey key = NameKey.of(new Name(given, family));
    return sql
        .list(
            "select id from person where birth_date = ? and family_key = ? and (? = '' or starts_with(given_key || ' ', ? || ' ') or starts_with(?, given_key || ' ')) order by state_id limit "
                + MOST_NAMESAKES,
            row -> new PersonId(row.id("id")),
            born,
            key.family(),
            key.given(),
            key.given(),
            key.given())
        .stream()
        .flatMap(id -> withId(id, actor).stream())
        .distinct()
        .toList();
  }

  public Enrollee read(Individual person, String action, Actor actor) {
    audit.read(actor, action, PersonRepository.subjects(List.of(person.id())));
    PersonId id = person.id();
    List<CoverageSpan> spans =
        timeline.currentOf(List.of(id)).getOrDefault(id, List.of()).stream()
            .filter(span -> actor.scope().holdsState(span.state().name()))
            .sorted(comparing(span -> span.days().start()))
            .toList();
    Where own =
        CaseScope.restrict(
            new Where().and("person_id = ?", id).and("body -> 'people' @> to_jsonb(ref)"),
            actor.scope());
    List<SpendDown> spendDowns =
        sql.list(
            "select body from spend_down join case_member using (case_id)"
                + own.sql()
                + " order by seq",
            row -> row.json("body", SpendDown.class),
            own.arguments());
    List<SpendDown> unmet = spendDowns.stream().filter(SpendDown::awaitsBills).toList();
    return new Enrollee(person, addressOf(id, actor.scope()).orElse(null), spans, unmet);
  }

  private Optional<Address> addressOf(PersonId person, Scope scope) {
    Where cases = CaseRepository.within(scope);
    Where named = new Where().and("id = ?", person);
    return sql.first(
            "select " + CaseRepository.addressOfPerson(cases) + " from person p" + named.sql(),
            row -> Optional.ofNullable(row.findJson("address", Address.class)),
            cases.argumentsBefore(named))
        .orElseThrow();
  }
}
