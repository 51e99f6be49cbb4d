package org.casewell.platform.database;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A sample entity, whose table has a check, a deferred key and a guarded column. */
@Entity
@Table(name = "shelf")
class ShelfEntity extends NumberedEntity {
  @Id private String label;
  @Column private String builtBy;
  private int books;
  @Column private String nextTo;

  ShelfEntity() {}

  ShelfEntity(String label, String builtBy, int books, String nextTo) {
    this.label = label;
    this.builtBy = builtBy;
    this.books = books;
    this.nextTo = nextTo;
  }

  String label() {
    return label;
  }

  int books() {
    return books;
  }

  void hold(int count) {
    books = count;
  }
}
