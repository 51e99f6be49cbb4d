package org.casewell.eligibility.core.people;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.casewell.eligibility.core.people.Match.Agreement;
import org.casewell.events.Name;
import org.casewell.platform.access.Scope;
import org.casewell.platform.database.Query;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.jspecify.annotations.Nullable;

/** Searches for people, allowing for typos, accents, swapped names and missing numbers. */
@Singleton
public class PersonSearch {
  private static final int MOST_CANDIDATES = 50;

  /**
   * Each arm reads by an index and keeps its own best few, so a common name cannot crowd out a
   * number.
   */
  private static final String SEARCH =
      """
      with sought as (select ?::text as given, ?::text as family, ?::text as whole, ?::date as born,
                             ?::bytea[] as ssn, ?::text as state_id, ?::text as dcn, ?::boolean as widely),
      visible as not materialized (select * from person p WHERE_VISIBLE),
      candidate as (
        (select id from visible person, sought where ssn_fingerprint = any(ssn) limit %1$d)
        union (select id from visible p, sought s where p.state_id = s.state_id)
        union (select id from visible p, sought s where p.dcn = s.dcn limit %1$d)
        union (select id from visible person, sought where birth_date = born
               order by similarity(given_key || ' ' || family_key, whole) desc, person.state_id limit %1$d)
        union (select id from visible person, sought where family_key = family and starts_with(given_key, given)
               order by abs(birth_date - born) nulls last, person.state_id limit %1$d)
        union (select id from visible person, sought where family_key = given and given_key = family limit %1$d)
        union (select id from visible person, sought where widely and (given_key || ' ' || family_key) %%> whole
               order by similarity(given_key || ' ' || family_key, whole) desc limit %1$d)
        union (select id from visible person, sought where widely and (given_key || ' ' || family_key) %% whole
               order by similarity(given_key || ' ' || family_key, whole) desc limit %1$d))
      select p.*, p.ssn_fingerprint = any(s.ssn) as same_ssn, p.state_id = s.state_id as same_state_id, p.dcn = s.dcn as same_dcn,
        least(levenshtein(given_key, given) + levenshtein(family_key, family),
              levenshtein(given_key, family) + levenshtein(family_key, given)) as slips,
        similarity(given_key || ' ' || family_key, whole) as likeness,
        word_similarity(whole, given_key || ' ' || family_key) as part_likeness,
        levenshtein(birth_date::text, born::text) = 1 or to_char(birth_date, 'YYYY-DD-MM') = born::text as near_birth
      from candidate join person p using (id), sought s
      order by likeness desc, p.state_id
      """
          .formatted(MOST_CANDIDATES);

  private static final int MOST_SLIPS = 2;
  private static final double SIMILAR = 0.6;
  private static final double WORTH_SHOWING = 0.3;

  private final Sql sql;
  private final PersonRepository people;

  PersonSearch(Sql sql, PersonRepository people) {
    this.sql = sql;
    this.people = people;
  }

  /** The best matches first. */
  public List<Match> find(PersonQuery query, Scope scope) {
    return search(query, true, scope);
  }

  /**
   * Makes other registrations of anyone who could be taken for these people wait until this
   * transaction ends. Without it, two that arrive together would not see each other.
   */
  public void lockNamesakes(List<PersonQuery> people) {
    List<Query<Boolean>> locks =
        people.stream()
            .flatMap(this::likenessesOf)
            .distinct()
            .sorted()
            .map(likeness -> Sql.locking("person " + likeness))
            .toList();
    if (!locks.isEmpty()) {
      sql.together(locks);
    }
  }

  /**
   * Any likely match shares one of these. A number is hashed, so that it is in no statement's
   * arguments.
   */
  private Stream<String> likenessesOf(PersonQuery query) {
    NameKey key = keyOf(query);
    return Stream.of(
            Stream.ofNullable(query.birthDate()).map(born -> "born " + born),
            Stream.of("named " + Stream.of(key.given(), key.family()).sorted().toList()),
            Ssn.of(query.ssn()).stream()
                .flatMap(ssn -> Arrays.stream(people.fingerprints(ssn)))
                .map(HexFormat.of()::formatHex),
            Stream.ofNullable(query.dcn()))
        .flatMap(part -> part);
  }

  private static NameKey keyOf(PersonQuery query) {
    return NameKey.of(
        new Name(requireNonNullElse(query.given(), ""), requireNonNullElse(query.family(), "")));
  }

  /** Those who are likely or certain to be this person, in any scope. */
  public List<Match> duplicatesOf(PersonQuery query) {
    return search(query, false, Scope.EVERYTHING).stream()
        .filter(
            match ->
                match.strength() != Match.Strength.POSSIBLE && match.person().mergedInto() == null)
        .toList();
  }

  private List<Match> search(PersonQuery query, boolean widely, Scope scope) {
    NameKey key = keyOf(query);
    String stateId =
        query.stateId() == null ? null : query.stateId().strip().toUpperCase(Locale.ROOT);
    Where visible = PersonScope.restrict(new Where(), scope);
    List<@Nullable Object> sought =
        Arrays.asList(
            key.given(),
            key.family(),
            key.whole().strip(),
            query.birthDate(),
            Ssn.of(query.ssn()).map(people::fingerprints).orElse(null),
            stateId,
            query.dcn(),
            widely && !key.whole().isBlank());
    return sql
        .list(
            SEARCH.replace("WHERE_VISIBLE", visible.sql()),
            row -> matchOf(row, key, query),
            Stream.concat(sought.stream(), Arrays.stream(visible.arguments())).toArray())
        .stream()
        .flatMap(Optional::stream)
        .sorted(
            comparing(Match::strength)
                .thenComparing(match -> !match.agreesOn().contains(Agreement.BIRTH_DATE)))
        .limit(MOST_CANDIDATES)
        .toList();
  }

  private static Optional<Match> matchOf(Row row, NameKey sought, PersonQuery query)
      throws SQLException {
    Individual person = PersonRepository.individualOf(row);
    boolean fullName = !sought.given().isEmpty() && !sought.family().isEmpty();
    double likeness = row.decimal("likeness").doubleValue();
    int slips = row.integer("slips");
    var agrees = EnumSet.noneOf(Agreement.class);
    addIf(row.flag("same_state_id"), Agreement.STATE_ID, agrees);
    addIf(row.flag("same_ssn"), Agreement.SSN, agrees);
    addIf(row.flag("same_dcn"), Agreement.DCN, agrees);
    if (fullName && (slips <= MOST_SLIPS || likeness >= SIMILAR)) {
      agrees.add(slips == 0 ? Agreement.NAME : Agreement.SIMILAR_NAME);
    } else {
      addIf(
          !sought.given().isEmpty() && sought.given().equals(row.text("given_key")),
          Agreement.GIVEN_NAME,
          agrees);
      addIf(
          !sought.family().isEmpty() && sought.family().equals(row.text("family_key")),
          Agreement.FAMILY_NAME,
          agrees);
    }
    // A birthday alone is shared by hundreds.
    if (agrees.isEmpty()
        && likeness < WORTH_SHOWING
        && row.decimal("part_likeness").doubleValue() < SIMILAR) {
      return Optional.empty();
    }
    addIf(person.birthDate().equals(query.birthDate()), Agreement.BIRTH_DATE, agrees);
    addIf(
        row.flag("near_birth") && !person.birthDate().equals(query.birthDate()),
        Agreement.SIMILAR_BIRTH_DATE,
        agrees);
    return Optional.of(Match.of(person, agrees));
  }

  private static void addIf(boolean holds, Agreement agreement, Set<Agreement> agrees) {
    if (holds) {
      agrees.add(agreement);
    }
  }
}
