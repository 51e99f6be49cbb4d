package org.casewell.platform.database;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The conditions of a search. A condition whose value is null is left out. */
public final class Where {
  private final StringJoiner conditions = new StringJoiner(" and ").add("true");
  private final List<Object> arguments = new ArrayList<>();

  /** Adds a fixed piece of SQL with one {@code ?} for the value. */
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
  public Where andAnyOf(String column, Collection<String> values) {
    return values.size() == 1
        ? and(column + " = ?", values.iterator().next())
        : and(column + " = any(?)", values.toArray(String[]::new));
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

  public Where copy() {
    var copy = new Where().and(conditions.toString());
    copy.arguments.addAll(arguments);
    return copy;
  }

  public String sql() {
    return " where " + conditions;
  }

  public Object[] arguments() {
    return arguments.toArray();
  }
}
