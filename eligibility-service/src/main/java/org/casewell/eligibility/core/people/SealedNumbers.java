package org.casewell.eligibility.core.people;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.core.PersonId;
import org.casewell.platform.config.DataKey;
import org.casewell.platform.database.Row;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.keys.SealedData;
import org.jspecify.annotations.Nullable;

/** Moves people's Social Security and Medicare numbers to a new data key. */
@Singleton
public class SealedNumbers implements SealedData {
  private static final int PEOPLE_A_PORTION = 500;

  private final Sql sql;
  private final DataKey dataKey;

  SealedNumbers(Sql sql, DataKey dataKey) {
    this.sql = sql;
    this.dataKey = dataKey;
  }

  @Override
  public List<byte[]> samples() {
    return sql.list(
        "select coalesce(ssn_sealed, medicare_sealed) as sealed from person where ssn_sealed is not null or medicare_sealed is not null limit 20",
        row -> row.bytes("sealed"));
  }

  @Override
  public Optional<String> resealAfter(String after) {
    Where rest = new Where().and("id > ?", after.isEmpty() ? null : UUID.fromString(after));
    List<PersonId> portion =
        sql.list(
            "select id from person" + rest.sql() + " order by id limit " + PEOPLE_A_PORTION,
            row -> new PersonId(row.id("id")),
            rest.arguments());
    reseal(portion);
    return portion.stream().reduce((earlier, later) -> later).map(PersonId::toString);
  }

  /** Does nothing unless a key is being replaced. */
  public void reseal(List<PersonId> people) {
    if (dataKey.ids().size() > 1) {
      sql.batch(
          "update person set ssn_sealed = ?, ssn_fingerprint = ?, medicare_sealed = ? where id = ?",
          sql.list(
              "select id, ssn_sealed, medicare_sealed from person where id = any(?) and (ssn_sealed is not null or medicare_sealed is not null) order by id for no key update",
              this::resealed,
              PersonId.array(people)));
    }
  }

  private @Nullable Object[] resealed(Row row) throws SQLException {
    Optional<byte[]> ssn = Optional.ofNullable(row.bytes("ssn_sealed"));
    return new @Nullable Object[] {
      ssn.map(dataKey::reseal).orElse(null),
      ssn.flatMap(dataKey::open)
          .map(digits -> dataKey.fingerprint(digits.getBytes(UTF_8)))
          .orElse(null),
      Optional.ofNullable(row.bytes("medicare_sealed")).map(dataKey::reseal).orElse(null),
      row.id("id")
    };
  }
}
