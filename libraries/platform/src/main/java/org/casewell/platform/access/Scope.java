package org.casewell.platform.access;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import java.util.Locale;
import org.casewell.platform.database.Where;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The states and counties whose records someone may see. A null list is no limit, and an empty one
 * admits nothing.
 */
public record Scope(@Nullable List<String> states, @Nullable List<String> counties) {
  public static final Scope EVERYTHING = new Scope(null, null);
  public static final Scope NOTHING = new Scope(List.of(), List.of());

  /** States are kept in upper case, and counties in lower case. */
  public Scope {
    states =
        states == null
            ? null
            : states.stream().map(state -> state.strip().toUpperCase(Locale.ROOT)).toList();
    counties = counties == null ? null : counties.stream().map(Scope::folded).toList();
  }

  @JsonIgnore
  public boolean isEverything() {
    return states == null && counties == null;
  }

  public boolean holdsState(String state) {
    return states == null || states.contains(state);
  }

  /** A record with no county fits no list of counties. */
  public boolean holds(@Nullable String state, @Nullable String county) {
    return (states == null || (state != null && states.contains(state)))
        && (counties == null || (county != null && counties.contains(folded(county))));
  }

  /** Whether this holds all that the other does. */
  public boolean contains(Scope other) {
    return (states == null || (other.states != null && states.containsAll(other.states)))
        && (counties == null || (other.counties != null && counties.containsAll(other.counties)));
  }

  /** Refuses to make a record outside the scope, with a 403. */
  public void require(@Nullable String state, @Nullable String county) {
    if (!holds(state, county)) {
      throw Refusal.forbidden(
          state != null && !holdsState(state)
              ? "This state is outside the token's scope."
              : county == null
                  ? "The token is limited to counties, so the record needs one of them as its county."
                  : "This county is outside the token's scope.");
    }
  }

  /** Adds the conditions that keep a search inside the scope. The columns may be SQL's or HQL's. */
  public Where restrict(Where where, String stateColumn, String countyColumn) {
    if (states != null) {
      where.andOneOf(stateColumn, states);
    }
    return counties == null
        ? where
        : where.andAnyIgnoringCase("trim(" + countyColumn + ")", counties);
  }

  private static String folded(String county) {
    return county.strip().toLowerCase(Locale.ROOT);
  }
}
