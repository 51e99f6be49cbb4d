package org.casewell.platform.audit;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.casewell.platform.access.Places;
import org.casewell.platform.access.Scope;
import org.casewell.platform.paging.Page;

/** Leaves out of the audit trail what a limited token may not see. */
record AuditScope(Places places, Scope scope) {
  /**
   * Keeps the entries that are about a record inside the scope. One that is also about a record
   * outside loses that subject, and its values.
   */
  Page<AuditEntry> narrow(Page<AuditEntry> page) {
    if (scope.isEverything()) {
      return page;
    }
    Map<String, Set<String>> idsByKind =
        page.items().stream()
            .flatMap(entry -> entry.subjects().stream())
            .map(label -> label.split(":", 2))
            .collect(groupingBy(parts -> parts[0], mapping(parts -> parts[1], toSet())));
    var inside = new HashSet<String>();
    var outside = new HashSet<String>();
    idsByKind.forEach(
        (kind, ids) -> {
          places.inside(scope, kind, ids).forEach(id -> inside.add(new Subject(kind, id).label()));
          places
              .outside(scope, kind, ids)
              .forEach(id -> outside.add(new Subject(kind, id).label()));
        });
    return new Page<>(
        page.items().stream()
            .filter(entry -> entry.subjects().stream().anyMatch(inside::contains))
            .map(entry -> without(outside, entry))
            .toList(),
        page.next());
  }

  private static AuditEntry without(Set<String> hidden, AuditEntry entry) {
    List<String> shown =
        entry.subjects().stream().filter(label -> !hidden.contains(label)).toList();
    return shown.equals(entry.subjects())
        ? entry
        : new AuditEntry(
            entry.at(),
            entry.businessDate(),
            entry.actor(),
            entry.kind(),
            entry.action(),
            shown,
            null);
  }
}
