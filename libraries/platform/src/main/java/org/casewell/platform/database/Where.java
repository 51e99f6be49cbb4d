package org.casewell.platform.database;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.casewell.platform.ids.TypedId;
import org.jspecify.annotations.Nullable;

/** The conditions of a search. A condition whose value is null is left out. */
public final class Where {
  private static final Pattern PARAMETER = Pattern.compile("\\?");

  private final StringJoiner conditions = new StringJoiner(" and ").add("true");
  private final List<Object> arguments = new ArrayList<>();

  /** Adds a fixed piece of SQL or HQL with one {@code ?} for the value. */
  public Where and(String condition, @Nullable Object value) {
    if (value != null) {
      conditions.add(condition);
      arguments.add(value);
    }
    return this;
  }

  public Where and(String condition) {
    conditions.add(condition);
    return this;
  }

  /** One value is compared by itself, which lets PostgreSQL keep its plan from call to call. */
  public Where andAnyOf(String column, Collection<?> texts) {
    return texts.size() == 1
        ? and(column + " = ?", texts.iterator().next())
        : and(column + " = any(?)", texts.stream().map(TypedId::unwrap).toArray(String[]::new));
  }

  /** The column must be one of the texts. With no texts, nothing matches. */
  public Where andOneOf(String column, List<String> texts) {
    arguments.addAll(texts);
    return and(
        texts.isEmpty()
            ? "false"
            : column + " in (" + String.join(", ", Collections.nCopies(texts.size(), "?")) + ")");
  }

  /** A subquery must find a row. {@code select} has no where clause of its own. */
  public Where andExists(String select, Where inner) {
    arguments.addAll(inner.arguments);
    return and("exists (" + select + inner.sql() + ")");
  }

  /** The column must be one of the texts, whatever its case. With no texts, nothing matches. */
  public Where andAnyIgnoringCase(String column, List<String> texts) {
    arguments.addAll(texts);
    return and(
        texts.isEmpty()
            ? "false"
            : "lower("
                + column
                + ") in ("
                + String.join(", ", Collections.nCopies(texts.size(), "lower(?)"))
                + ")");
  }

  /** Every word of the text must be somewhere in the expression, whatever its case or accents. */
  public Where andWords(String expression, @Nullable String text) {
    requireNonNullElse(text, "")
        .replace(',', ' ')
        .lines()
        .flatMap(Pattern.compile("\\s+")::splitAsStream)
        .limit(10)
        .forEach(
            word ->
                and("strpos(lower(unaccent(" + expression + ")), lower(unaccent(?))) > 0", word));
    return this;
  }

  /** A subquery must find no row. */
  public Where andNotExists(String select, Where inner) {
    arguments.addAll(inner.arguments);
    return and("not exists (" + select + inner.sql() + ")");
  }

  public Where copy() {
    var copy = new Where().and(conditions.toString());
    copy.arguments.addAll(arguments);
    return copy;
  }

  public String sql() {
    return " where " + conditions;
  }

  /** The arguments of a statement in which these conditions come before others. */
  public Object[] argumentsBefore(Where later) {
    return Stream.concat(arguments.stream(), later.arguments.stream()).toArray();
  }

  public Object[] arguments() {
    return arguments.toArray();
  }

  /** HQL numbers its parameters. */
  String hql() {
    var number = new AtomicInteger();
    return "where "
        + PARAMETER
            .matcher(conditions.toString())
            .replaceAll(mark -> "?" + number.incrementAndGet());
  }

  Object[] hqlArguments() {
    return arguments.stream().map(TypedId::unwrap).toArray();
  }
}
