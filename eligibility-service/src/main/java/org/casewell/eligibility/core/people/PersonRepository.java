package org.casewell.eligibility.core.people;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.PersonId;
import org.casewell.events.Name;
import org.casewell.platform.access.Scope;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.config.DataKey;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.Versioned;
import org.casewell.rules.facts.SanctionReason;
import org.jspecify.annotations.Nullable;

/** Stores people. Social Security and Medicare numbers are stored encrypted. */
@Singleton
public class PersonRepository {
  private final Sql sql;
  private final DataKey dataKey;

  PersonRepository(Sql sql, DataKey dataKey) {
    this.sql = sql;
    this.dataKey = dataKey;
  }

  public static List<Subject> subjects(Collection<PersonId> ids) {
    return ids.stream().map(id -> Subject.of("person", id)).toList();
  }

  public PersonId add(Name name, LocalDate birthDate) {
    var id = new PersonId(UUID.randomUUID());
    NameKey key = NameKey.of(name);
    long serial =
        sql.first("select nextval('person_serial')", row -> row.number("nextval")).orElseThrow();
    sql.update(
        "insert into person (id, state_id, given_name, family_name, given_key, family_key, birth_date) values (?, ?, ?, ?, ?, ?, ?)",
        id,
        "S" + CheckDigit.appendTo(serial),
        name.given().strip(),
        name.family().strip(),
        key.given(),
        key.family(),
        birthDate);
    return id;
  }

  public Optional<Versioned<Individual>> find(PersonId id) {
    return sql.first(
        "select * from person where id = ?",
        row -> new Versioned<>(individualOf(row), row.integer("version")),
        id);
  }

  public Individual get(PersonId id) {
    return find(id).orElseThrow(() -> Refusal.notFound("person")).value();
  }

  /** The person whom this id stands for now, following merges. */
  public Optional<Individual> current(PersonId id) {
    return find(id)
        .map(Versioned::value)
        .flatMap(
            person ->
                person.mergedInto() == null ? Optional.of(person) : current(person.mergedInto()));
  }

  public Optional<Individual> withDcn(String dcn) {
    return sql.first(
        "select * from person where dcn = ? and merged_into is null order by state_id limit 1",
        PersonRepository::individualOf,
        dcn);
  }

  /** The records that have a state ID, or else a number. A merged one stands for its survivor. */
  public List<PersonId> identifiedBy(@Nullable String stateId, Optional<Ssn> ssn) {
    List<Individual> found =
        stateId != null
            ? sql.list(
                "select * from person where state_id = ?",
                PersonRepository::individualOf,
                stateId.strip().toUpperCase(Locale.ROOT))
            : ssn.map(
                    number ->
                        sql.list(
                            "select * from person where ssn_fingerprint = any(?)",
                            PersonRepository::individualOf,
                            (Object) fingerprints(number)))
                .orElse(List.of());
    return found.stream()
        .map(
            person ->
                person.mergedInto() == null ? person.id() : current(person.id()).orElseThrow().id())
        .distinct()
        .toList();
  }

  /**
   * Stores what the person lacks. Gives the fields that differ from what is stored, which stays.
   */
  public List<String> complete(PersonId id, Identifiers given) {
    Optional<Ssn> ssn = Ssn.of(given.ssn());
    byte[] fingerprint = ssn.map(this::fingerprint).orElse(null);
    return sql.first(
            """
        update person set ssn_sealed = coalesce(ssn_sealed, ?), ssn_fingerprint = coalesce(ssn_fingerprint, ?),
          without_ssn = coalesce(?, without_ssn), sex = coalesce(sex, ?), dcn = coalesce(dcn, ?),
          medicare_sealed = coalesce(medicare_sealed, ?), version = version + 1
        where id = ? returning ssn_fingerprint <> all(?::bytea[]) as ssn, dcn <> ? as dcn
        """,
            row ->
                Stream.of(row.flag("ssn") ? "ssn" : "", row.flag("dcn") ? "dcn" : "")
                    .filter(field -> !field.isEmpty())
                    .toList(),
            seal(ssn.map(Ssn::digits).orElse(null)),
            fingerprint,
            given.withoutSsn(),
            given.sex(),
            given.dcn(),
            seal(given.medicareNumber()),
            id,
            ssn.map(this::fingerprints).orElse(null),
            given.dcn())
        .orElseThrow();
  }

  /** Replaces the record. A stored SSN or Medicare number stays unless another is given. */
  public void correct(PersonId id, Name name, LocalDate birthDate, Identifiers given) {
    NameKey key = NameKey.of(name);
    sql.update(
        """
        update person set given_name = ?, family_name = ?, given_key = ?, family_key = ?, birth_date = ?, sex = ?, dcn = ?,
          without_ssn = ?, medicare_sealed = coalesce(?, medicare_sealed), version = version + 1 where id = ?
        """,
        name.given().strip(),
        name.family().strip(),
        key.given(),
        key.family(),
        birthDate,
        given.sex(),
        given.dcn(),
        given.withoutSsn(),
        seal(given.medicareNumber()),
        id);
    if (given.ssn() != null) {
      setSsn(id, Ssn.of(given.ssn()));
    }
  }

  public void setSsn(PersonId id, Optional<Ssn> ssn) {
    sql.update(
        "update person set ssn_sealed = ?, ssn_fingerprint = ?, version = version + 1 where id = ?",
        seal(ssn.map(Ssn::digits).orElse(null)),
        ssn.map(this::fingerprint).orElse(null),
        id);
  }

  public boolean has(PersonId id, Ssn ssn) {
    return sql.exists(
        "select from person where id = ? and ssn_fingerprint = any(?)", id, fingerprints(ssn));
  }

  /** Whether giving this person the number would make two people who have it. */
  public boolean wouldShare(PersonId id, Ssn ssn) {
    return sql.first(
            "select bool_and(id <> ?) as shared from person where ssn_fingerprint = any(?) and merged_into is null",
            row -> row.flag("shared"),
            id,
            fingerprints(ssn))
        .orElseThrow();
  }

  public void setDeath(PersonId id, @Nullable LocalDate day) {
    sql.update("update person set died_on = ?, version = version + 1 where id = ?", day, id);
  }

  public void setSanction(PersonId id, @Nullable SanctionReason reason) {
    sql.update("update person set sanction = ?, version = version + 1 where id = ?", reason, id);
  }

  /**
   * Holds these people until the transaction ends. Always in one order, so there is no deadlock.
   */
  public void lock(Collection<PersonId> ids) {
    sql.exists(
        "select from person where id = any(?) order by id for no key update", PersonId.array(ids));
  }

  /**
   * Holds these people, and the records that they have been merged into, so that no merge can move
   * them before the transaction ends.
   */
  public void lockWithSurvivors(List<PersonId> ids) {
    if (!ids.isEmpty()) {
      lock(ids);
      lockWithSurvivors(
          ids.stream()
              .flatMap(id -> find(id).stream())
              .map(person -> person.value().mergedInto())
              .filter(Objects::nonNull)
              .toList());
    }
  }

  /** Whether a person exists and has a case in the scope. */
  public boolean isIn(Scope scope, PersonId id) {
    Where where = PersonScope.restrict(new Where().and("id = ?", id), scope);
    return sql.exists("select from person p" + where.sql(), where.arguments());
  }

  /** The people of {@link #identifiedBy(String, Optional)} who are in a scope. */
  public List<PersonId> identifiedBy(@Nullable String stateId, Optional<Ssn> ssn, Scope scope) {
    return identifiedBy(stateId, ssn).stream()
        .filter(id -> scope.isEverything() || isIn(scope, id))
        .toList();
  }

  /** Reads a row that has the person table's columns. */
  public static Individual individualOf(Row row) throws SQLException {
    boolean hasSsn = row.bytes("ssn_sealed") != null;
    return new Individual(
        new PersonId(row.id("id")),
        row.text("state_id"),
        new Name(row.text("given_name"), row.text("family_name")),
        row.date("birth_date"),
        row.findConstant("sex", Sex.class),
        hasSsn,
        hasSsn ? null : row.findConstant("without_ssn", WithoutSsn.class),
        row.bytes("medicare_sealed") != null,
        row.find("dcn", String.class),
        row.find("died_on", LocalDate.class),
        row.findConstant("sanction", SanctionReason.class),
        PersonId.ofNullable(row.find("merged_into", UUID.class)));
  }

  /** Under each key that may have been used. */
  byte[][] fingerprints(Ssn ssn) {
    return dataKey.fingerprints(ssn.digits().getBytes(UTF_8));
  }

  private byte[] fingerprint(Ssn ssn) {
    return dataKey.fingerprint(ssn.digits().getBytes(UTF_8));
  }

  private byte @Nullable [] seal(@Nullable String secret) {
    return secret == null ? null : dataKey.seal(secret);
  }
}
