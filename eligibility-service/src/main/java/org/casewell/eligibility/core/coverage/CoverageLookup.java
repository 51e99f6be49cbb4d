package org.casewell.eligibility.core.coverage;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.database.GroupCommit;
import org.casewell.platform.database.Query;
import org.casewell.platform.database.Results;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.problem.Refusal;

/**
 * Tells a client a person's coverage, and records that it was told. It reads under the person's
 * lock, so a later question about that moment gets the same answer.
 */
@Singleton
class CoverageLookup {
  private static final String ACTION = "coverage.read";

  private record Question(PersonId person, Actor actor) {}

  private final Sql sql;
  private final AuditTrail audit;
  private final GroupCommit<Question, Optional<List<CoverageSpan>>> inGroups =
      new GroupCommit<>(this::readTogether);

  CoverageLookup(Sql sql, AuditTrail audit) {
    this.sql = sql;
    this.audit = audit;
  }

  /** A merged record answers with its survivor's coverage now, and with its own for the past. */
  List<CoverageSpan> read(PersonId id, KnownAt knownAt, Actor actor) {
    return knownAt.equals(KnownAt.NOW)
        ? inGroups.ask(new Question(id, actor)).orElseGet(() -> readAlone(id, knownAt, actor))
        : readAlone(id, knownAt, actor);
  }

  /** Gives no answer about a person who is unknown, merged or being changed. */
  private List<Optional<List<CoverageSpan>>> readTogether(List<Question> questions) {
    List<PersonId> ids = questions.stream().map(Question::person).toList();
    var lock =
        new Query<>(
            "select id from person where id = any(?) and merged_into is null for share skip locked",
            row -> new PersonId(row.id("id")),
            PersonId.array(ids));
    Query<Map.Entry<PersonId, CoverageSpan>> select = CoverageTimeline.selectCurrent(ids);
    Results found = sql.together(List.of(lock, select));
    Set<PersonId> locked = Set.copyOf(found.of(lock));
    Map<PersonId, List<CoverageSpan>> spans = CoverageTimeline.byPerson(found.of(select));
    sql.batching(
        () ->
            questions.stream()
                .filter(question -> locked.contains(question.person()))
                .forEach(question -> sql.later(reading(question.person(), question.actor()))));
    return questions.stream()
        .map(
            question ->
                Optional.of(question.person())
                    .filter(locked::contains)
                    .map(person -> spans.getOrDefault(person, List.of())))
        .toList();
  }

  /** One round trip, which is one transaction. The lock waits for any change that is under way. */
  private List<CoverageSpan> readAlone(PersonId id, KnownAt knownAt, Actor actor) {
    var survivor =
        new Query<>(
            "select coalesce(merged_into, id) as id from person where id = ? for share",
            row -> new PersonId(row.id("id")),
            id);
    Query<CoverageSpan> spans =
        CoverageTimeline.select(knownAt.restrict(new Where().and("person_id = ?", id)));
    Results found = sql.together(List.of(survivor, reading(id, actor), spans));
    PersonId person =
        found.of(survivor).stream().findFirst().orElseThrow(() -> Refusal.notFound("person"));
    return person.equals(id) || !knownAt.equals(KnownAt.NOW)
        ? found.of(spans)
        : readAlone(person, knownAt, actor);
  }

  private Query<Boolean> reading(PersonId person, Actor actor) {
    return audit.reading(actor, ACTION, PersonRepository.subjects(List.of(person)));
  }

  @PreDestroy
  void stop() {
    inGroups.close();
  }
}
