package org.casewell.platform.access;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/**
 * Knows where a service's records are. A record's kind and id are those of the audit trail, such as
 * {@code case} and its UUID.
 */
public interface Places {
  /**
   * Those of the ids whose records exist and fit the scope. None for a kind that has no place. An
   * id may be any text.
   */
  Set<String> inside(Scope scope, String kind, Collection<String> ids);

  /** Those whose records exist and do not fit. */
  default Set<String> outside(Scope scope, String kind, Collection<String> ids) {
    var found = new HashSet<>(inside(Scope.EVERYTHING, kind, ids));
    found.removeAll(inside(scope, kind, ids));
    return found;
  }
}
