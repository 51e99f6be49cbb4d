package org.casewell.platform.database;

import jakarta.persistence.Column;
import jakarta.persistence.MappedSuperclass;

/**
 * A row whose {@code seq} column the database fills with a rising number, by which lists are paged.
 */
@MappedSuperclass
public abstract class NumberedEntity {
  @Column(insertable = false, updatable = false)
  private long seq;

  public long seq() {
    return seq;
  }
}
