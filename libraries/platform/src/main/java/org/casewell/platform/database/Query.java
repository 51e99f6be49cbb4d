package org.casewell.platform.database;

import org.jspecify.annotations.Nullable;

/** A statement with its {@code ?} arguments, to be sent alone or together with others. */
public final class Query<T> {
  final String text;
  final Sql.RowReader<T> reader;
  final @Nullable Object[] arguments;

  public Query(String text, Sql.RowReader<T> reader, @Nullable Object... arguments) {
    this.text = text;
    this.reader = reader;
    this.arguments = arguments;
  }

  /** A statement whose rows, if it has any, are of no interest. */
  public static Query<Boolean> command(String text, @Nullable Object... arguments) {
    return new Query<>(text, row -> true, arguments);
  }
}
