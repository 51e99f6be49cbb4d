package org.casewell.platform.database;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rows of queries that were sent together. */
public final class Results {
  private final Map<Query<?>, List<?>> rows = new HashMap<>();

  <T> void put(Query<T> query, List<T> found) {
    rows.put(query, found);
  }

  /** The query's rows; none for a query that was not sent. */
  @SuppressWarnings("unchecked") // Each list is filed under the query that read it.
  public <T> List<T> of(Query<T> query) {
    return (List<T>) rows.getOrDefault(query, List.of());
  }
}
