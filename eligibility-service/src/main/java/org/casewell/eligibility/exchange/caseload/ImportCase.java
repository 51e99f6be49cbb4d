package org.casewell.eligibility.exchange.caseload;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseLocks;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Contact;
import org.casewell.eligibility.core.cases.IdentifyNewcomers;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.NewMember;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.Holding;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.eligibility.core.tasks.Task;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.platform.access.Actor;
import org.casewell.platform.database.Sql;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.Consistency;
import org.casewell.rules.facts.Person;

/** Stores one case of another system as it stands there. It decides nothing and sends no letter. */
@Singleton
class ImportCase {
  private final CaseLocks locks;
  private final Sql sql;
  private final CaseRepository cases;
  private final IdentifyNewcomers identifyNewcomers;
  private final PersonRepository persons;
  private final TaskRepository tasks;

  ImportCase(
      CaseLocks locks,
      Sql sql,
      CaseRepository cases,
      IdentifyNewcomers identifyNewcomers,
      PersonRepository persons,
      TaskRepository tasks) {
    this.locks = locks;
    this.sql = sql;
    this.cases = cases;
    this.identifyNewcomers = identifyNewcomers;
    this.persons = persons;
    this.tasks = tasks;
  }

  /**
   * The case that these rows were imported as, or exported from. Call this first, in the
   * transaction: it takes the key's lock.
   */
  Optional<CaseId> known(CaseloadRow row) {
    sql.lock("caseload " + row.header().state() + " " + row.caseKey());
    return idOf(row, "case", row.caseKey())
        .or(
            () ->
                sql.first(
                    "select f.id from case_file f join case_member on case_id = f.id join person p on p.id = person_id where case_number = ? and state_id = ?",
                    found -> found.id("id"),
                    row.caseKey(),
                    row.personKey()))
        .map(CaseId::new);
  }

  /** Refuses rows that would add someone to a case that is stored, since they would be lost. */
  void requireAllOn(CaseId storedCase, List<CaseloadRow> rows, Actor actor) {
    CaseFile stored = cases.get(storedCase, actor);
    actor.scope().require(stored.state().name(), stored.county());
    for (CaseloadRow row : rows) {
      PersonId known = personOf(row).flatMap(persons::current).map(Individual::id).orElse(null);
      if (stored.nobody(
          member ->
              member.id().equals(known) || member.person().stateId().equals(row.personKey()))) {
        throw Refusal.invalid(
            "line " + row.line(),
            "is of someone who is not on case "
                + stored.caseNumber()
                + ", which is stored already; add them by a change");
      }
    }
  }

  /** What a worker must look at on a case that has just been stored, such as a likely duplicate. */
  List<String> warnings(CaseId caseId) {
    return tasks.openOn(caseId).stream().map(Task::text).toList();
  }

  CaseId store(List<CaseloadRow> rows, Actor actor) {
    CaseloadRow first = rows.get(0);
    CaseloadRow.Header header = first.header();
    var firstRows = new LinkedHashMap<String, CaseloadRow>();
    rows.forEach(row -> firstRows.putIfAbsent(row.personKey(), row));
    List<CaseloadRow> people = List.copyOf(firstRows.values());
    check(rows, people, actor.today());
    actor.scope().require(header.state().name(), header.county());
    for (CaseloadRow row : people) {
      if (personOf(row).filter(known -> !persons.isIn(actor.scope(), known)).isPresent()) {
        throw Refusal.invalid(
            "line " + row.line(), "is of someone who was imported outside the token's scope");
      }
    }
    List<NewMember> newcomers = people.stream().map(this::newcomerOf).toList();
    LockedCase locked = open(header, actor);
    List<Member> added =
        identifyNewcomers.addTo(locked, newcomers, actor.today(), header.appliedOn());
    for (int i = 0; i < added.size(); i++) {
      remember(first, "person", people.get(i).personKey(), added.get(i).id().value());
      locked.update(added.get(i), edit -> edit.stage(Stage.DECIDED));
    }
    remember(first, "case", first.caseKey(), locked.id().value());
    IdentifyNewcomers.checkSize(locked.file());
    rows.forEach(row -> cover(locked, locked.member(row.member().facts().ref()), row));
    locked.markDecided(actor.today());
    locked.note("case.imported", "Imported from case " + first.caseKey() + " of another system.");
    return locked.id();
  }

  /** Someone whose key an earlier import has stored keeps that record. */
  private NewMember newcomerOf(CaseloadRow row) {
    Optional<PersonId> id = personOf(row);
    Individual known = id.flatMap(persons::current).orElse(null);
    if (known != null) {
      row.requireSamePerson(known.name(), known.birthDate(), "who is stored as " + known.stateId());
    }
    NewMember given = row.member();
    return new NewMember(id.orElse(null), given.name(), given.numbers(), given.facts());
  }

  private LockedCase open(CaseloadRow.Header header, Actor actor) {
    String language = requireNonNullElse(header.language(), "en");
    var contact = new Contact(language, header.address(), null, null);
    String worker = requireNonNullElse(header.worker(), actor.user());
    return locks.open(
        header.state(), header.appliedOn(), false, contact, header.county(), worker, actor);
  }

  private static void cover(LockedCase locked, Member member, CaseloadRow row) {
    CoveredDays days = row.days();
    if (days == null) {
      return;
    }
    row.requireNoOverlap(member.timeline().days().stream());
    locked.coverageOf(member).grant(new Holding(days, locked.id(), locked.id().value()));
    if (days.end() == null && row.renewalDue() != null) {
      locked.update(member, edit -> edit.renewalDue(row.renewalDue()));
    }
    if (days.end() == null && days.program() == CoverageProgram.STATE_PROGRAM) {
      locked.update(member, edit -> edit.byHand(true));
    }
  }

  private static void check(List<CaseloadRow> rows, List<CaseloadRow> people, LocalDate today) {
    CaseloadRow.Header header = rows.get(0).header();
    for (CaseloadRow row : rows) {
      if (!row.header().equals(header)
          || people.stream()
              .noneMatch(
                  person ->
                      person.personKey().equals(row.personKey())
                          && person.member().equals(row.member()))) {
        throw Refusal.invalid(
            "line " + row.line(), "differs from an earlier row about the same case or person");
      }
    }
    if (header.appliedOn().isAfter(today)) {
      throw Refusal.invalid("appliedOn", "is after today, " + today);
    }
    if (people.size() > Application.MAX_PEOPLE) {
      throw Refusal.invalid("case", "has more than " + Application.MAX_PEOPLE + " people");
    }
    if (rows.stream().allMatch(row -> row.days() == null)) {
      throw Refusal.invalid(
          "program", "is required for someone; register a waiting application as a new case");
    }
    List<Person> facts = people.stream().map(row -> row.member().facts()).toList();
    Refusal.unlessEmpty(
        Consistency.contradictions(new Application(header.state(), today, facts)).stream()
            .map(found -> new Fault(found.field(), found.message()))
            .toList());
  }

  private Optional<PersonId> personOf(CaseloadRow row) {
    return idOf(row, "person", row.personKey()).map(PersonId::new);
  }

  private Optional<UUID> idOf(CaseloadRow row, String kind, String key) {
    return sql.first(
        "select id from imported_key where state = ? and kind = ? and key = ?",
        found -> found.id("id"),
        row.header().state(),
        kind,
        key);
  }

  private void remember(CaseloadRow row, String kind, String key, UUID id) {
    sql.update(
        "insert into imported_key values (?, ?, ?, ?) on conflict do nothing",
        row.header().state(),
        kind,
        key,
        id);
  }
}
