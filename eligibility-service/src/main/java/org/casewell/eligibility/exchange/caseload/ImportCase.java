package org.casewell.eligibility.exchange.caseload;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseJournal;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.Contact;
import org.casewell.eligibility.core.cases.DatedFacts;
import org.casewell.eligibility.core.cases.IdentifyNewcomers;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.cases.MemberRepository;
import org.casewell.eligibility.core.cases.NewMember;
import org.casewell.eligibility.core.cases.Stage;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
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

/** Stores one case of another system as it stands there. It decides nothing and sends no letter. */
@Singleton
class ImportCase {
  private final Sql sql;
  private final CaseRepository cases;
  private final MemberRepository members;
  private final IdentifyNewcomers identifyNewcomers;
  private final CoverageTimeline timeline;
  private final CaseJournal journal;
  private final PersonRepository persons;
  private final TaskRepository tasks;

  ImportCase(
      Sql sql,
      CaseRepository cases,
      MemberRepository members,
      IdentifyNewcomers identifyNewcomers,
      CoverageTimeline timeline,
      CaseJournal journal,
      PersonRepository persons,
      TaskRepository tasks) {
    this.sql = sql;
    this.cases = cases;
    this.members = members;
    this.identifyNewcomers = identifyNewcomers;
    this.timeline = timeline;
    this.journal = journal;
    this.persons = persons;
    this.tasks = tasks;
  }

  /**
   * The case that these rows were imported as, or exported from. Call this first, in the
   * transaction: it takes the key's lock.
   */
  Optional<UUID> known(CaseloadRow row) {
    sql.lock("caseload " + row.header().state() + " " + row.caseKey());
    return idOf(row, "case", row.caseKey())
        .or(
            () ->
                sql.first(
                    "select f.id from case_file f join case_member on case_id = f.id join person p on p.id = person_id where case_number = ? and state_id = ?",
                    found -> found.id("id"),
                    row.caseKey(),
                    row.personKey()));
  }

  /** Refuses rows that would add someone to a case that is stored, since they would be lost. */
  void requireAllOn(UUID caseId, List<CaseloadRow> rows, Actor actor) {
    CaseFile file = cases.get(caseId, actor);
    for (CaseloadRow row : rows) {
      UUID known =
          idOf(row, "person", row.personKey())
              .flatMap(persons::current)
              .map(Individual::id)
              .orElse(null);
      if (file.nobody(
          member ->
              member.id().equals(known) || member.person().stateId().equals(row.personKey()))) {
        throw Refusal.invalid(
            "line " + row.line(),
            "is of someone who is not on case "
                + file.caseNumber()
                + ", which is stored already; add them by a change");
      }
    }
  }

  /** What a worker must look at on a case that has just been stored, such as a likely duplicate. */
  List<String> warnings(UUID caseId) {
    return tasks.openOn(caseId).stream().map(Task::text).toList();
  }

  UUID store(List<CaseloadRow> rows, Actor actor) {
    CaseloadRow first = rows.get(0);
    CaseloadRow.Header header = first.header();
    List<CaseloadRow> people =
        List.copyOf(
            rows.stream()
                .collect(
                    toMap(
                        CaseloadRow::personKey,
                        row -> row,
                        (one, other) -> one,
                        LinkedHashMap::new))
                .values());
    check(rows, people, actor.today());
    people.forEach(
        row ->
            idOf(row, "person", row.personKey())
                .flatMap(persons::current)
                .ifPresent(
                    known ->
                        row.requireSamePerson(
                            known.name(),
                            known.birthDate(),
                            "who is stored as " + known.stateId())));
    UUID id =
        cases.open(
            header.state(),
            header.appliedOn(),
            false,
            new Contact(requireNonNullElse(header.language(), "en"), header.address(), null, null),
            header.county(),
            requireNonNullElse(header.worker(), actor.user()),
            actor);
    List<UUID> ids =
        identifyNewcomers.identify(
            id,
            "people",
            people.stream()
                .map(
                    row ->
                        new NewMember(
                            idOf(row, "person", row.personKey()).orElse(null),
                            row.member().name(),
                            row.member().numbers(),
                            row.member().facts()))
                .toList(),
            List.of(),
            actor);
    for (int i = 0; i < ids.size(); i++) {
      members.add(
          id,
          ids.get(i),
          DatedFacts.of(actor.today(), people.get(i).member().facts()),
          header.appliedOn(),
          null);
      remember(first, "person", people.get(i).personKey(), ids.get(i));
    }
    remember(first, "case", first.caseKey(), id);
    CaseFile file = cases.get(id, actor);
    IdentifyNewcomers.checkSize(file);
    file.members().forEach(member -> members.setStage(member, Stage.DECIDED));
    rows.forEach(row -> cover(file, file.member(row.member().facts().ref()), row, actor));
    cases.markDecided(id, actor.today());
    journal.record(
        file,
        "case.imported",
        "Imported from case " + first.caseKey() + " of another system.",
        actor);
    return id;
  }

  private void cover(CaseFile file, Member member, CaseloadRow row, Actor actor) {
    CoveredDays days = row.days();
    if (days == null) {
      return;
    }
    row.requireNoOverlap(timeline.of(member.id(), file.state()).days().stream());
    timeline.edit(
        member.id(),
        file.state(),
        held -> held.grant(new Holding(days, file.id(), file.id())),
        actor);
    if (days.end() == null && row.renewalDue() != null) {
      members.setRenewalDue(member, row.renewalDue());
    }
    if (days.end() == null && days.program() == CoverageProgram.STATE_PROGRAM) {
      members.setByHand(member, true);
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
    Refusal.unlessEmpty(
        Consistency.contradictions(
                new Application(
                    header.state(),
                    today,
                    people.stream().map(row -> row.member().facts()).toList()))
            .stream()
            .map(found -> new Fault(found.field(), found.message()))
            .toList());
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
