package org.casewell.eligibility.casework.identity;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.people.SealedNumbers;
import org.casewell.platform.database.Sql;

/** The stored merges, and what they do to the two people's rows. */
@Singleton
class MergeRepository {
  private static final Map<String, List<String>> COLUMNS =
      new TreeMap<>(
          Map.of(
              "ssn",
              List.of("ssn_sealed", "ssn_fingerprint"),
              "medicareNumber",
              List.of("medicare_sealed"),
              "dcn",
              List.of("dcn"),
              "sex",
              List.of("sex"),
              "sanction",
              List.of("sanction")));

  private final Sql sql;
  private final SealedNumbers sealedNumbers;

  MergeRepository(Sql sql, SealedNumbers sealedNumbers) {
    this.sealedNumbers = sealedNumbers;
    this.sql = sql;
  }

  /**
   * Points the duplicate at the survivor, fills the survivor's blanks, and gives the fields filled.
   */
  List<String> join(PersonId survivor, PersonId duplicate) {
    // A number must not be copied, under a key that is being retired, to a row that the rotation
    // has passed.
    sealedNumbers.reseal(List.of(survivor, duplicate));
    sql.update(
        "update person set merged_into = ?, version = version + 1 where id = ?",
        survivor,
        duplicate);
    return COLUMNS.entrySet().stream()
        .filter(
            field ->
                sql.update(
                        "update person s set version = s.version + 1, %s from person d where s.id = ? and d.id = ? and s.%2$s is null and d.%2$s is not null"
                            .formatted(
                                field.getValue().stream()
                                    .map(column -> column + " = d." + column)
                                    .collect(joining(", ")),
                                field.getValue().get(0)),
                        survivor,
                        duplicate)
                    == 1)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** A copied value goes back to blank unless it has been corrected since. */
  void part(Merge merge) {
    sealedNumbers.reseal(List.of(merge.survivorId(), merge.duplicateId()));
    sql.update(
        "update person set merged_into = null, version = version + 1 where id = ?",
        merge.duplicateId());
    for (String field : merge.copiedFields()) {
      List<String> columns = requireNonNull(COLUMNS.get(field));
      sql.update(
          "update person s set version = s.version + 1, %s from person d where s.id = ? and d.id = ? and s.%2$s = d.%2$s"
              .formatted(
                  columns.stream().map(column -> column + " = null").collect(joining(", ")),
                  columns.get(0)),
          merge.survivorId(),
          merge.duplicateId());
    }
  }

  Merge save(Merge merge) {
    sql.update(
        "insert into person_merge (id, survivor_id, body) values (?, ?, ?::jsonb) on conflict (id) do update set body = excluded.body",
        merge.id(),
        merge.survivorId(),
        sql.json(merge));
    return merge;
  }

  List<Merge> of(PersonId survivor) {
    return sql.list(
        "select body from person_merge where survivor_id = ? order by seq",
        row -> row.json("body", Merge.class),
        survivor);
  }
}
