package org.casewell.platform.database;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;

/** A sample repository that mixes entities and SQL, as a service's may. */
@ApplicationScoped
public class ShelfRepository extends EntityRepository<ShelfEntity, String> {
  @Inject Sql sql;

  void add(String label, String builder, String nextTo) {
    persist(new ShelfEntity(label, builder, 0, nextTo));
  }

  void hold(String label, int books) {
    findById(label).hold(books);
  }

  int booksOn(String label) {
    return findById(label).books();
  }

  int holdAndCountWithSql(String label, int books) {
    hold(label, books);
    return countWithSql(sql, label);
  }

  Page<String> labels(Where where, PageRequest page) {
    return page.fetch(this, where, ShelfEntity::label);
  }

  static int countWithSql(Sql sql, String label) {
    return sql.first("select books from shelf where label = ?", row -> row.integer("books"), label)
        .orElseThrow();
  }
}
