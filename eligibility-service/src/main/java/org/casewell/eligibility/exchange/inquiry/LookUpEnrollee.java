package org.casewell.eligibility.exchange.inquiry;

import static java.util.Comparator.comparing;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.coverage.CoverageSpan;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.core.people.NameKey;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.eligibility.deciding.spenddown.SpendDown;
import org.casewell.events.Address;
import org.casewell.events.Name;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.database.Sql;

/**
 * Finds the person whom an X12 or FHIR inquiry names, and reads their coverage. Only exact matches
 * count, and each reading goes to the audit trail.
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

  public Optional<Individual> withStateId(String stateId) {
    return people.identifiedBy(stateId, Optional.empty()).stream().findFirst().map(people::get);
  }

  /**
   * Case, accents and punctuation do not matter, nor does a middle name. A merged record stands for
   * its survivor.
   */
  public List<Individual> named(String given, String family, LocalDate born) {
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
        .flatMap(id -> people.current(id).stream())
        .distinct()
        .toList();
  }

  public Enrollee read(Individual person, String action, Actor actor) {
    audit.read(actor, action, PersonRepository.subjects(List.of(person.id())));
    PersonId id = person.id();
    List<CoverageSpan> spans =
        timeline.currentOf(List.of(id)).getOrDefault(id, List.of()).stream()
            .sorted(comparing(span -> span.days().start()))
            .toList();
    List<SpendDown> spendDowns =
        sql.list(
            "select body from spend_down join case_member using (case_id) where person_id = ? and body -> 'people' @> to_jsonb(ref) order by seq",
            row -> row.json("body", SpendDown.class),
            id);
    List<SpendDown> unmet = spendDowns.stream().filter(SpendDown::awaitsBills).toList();
    return new Enrollee(person, addressOf(id).orElse(null), spans, unmet);
  }

  private Optional<Address> addressOf(PersonId person) {
    return sql.first(
            "select " + CaseRepository.ADDRESS_OF_PERSON + " from person p where id = ?",
            row -> Optional.ofNullable(row.findJson("address", Address.class)),
            person)
        .orElseThrow();
  }
}
