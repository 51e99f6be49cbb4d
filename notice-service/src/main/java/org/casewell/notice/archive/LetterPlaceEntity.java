package org.casewell.notice.archive;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A row of {@code letter_place}, mapped so that a search of letters can be limited by it. */
@Entity
@Table(name = "letter_place")
class LetterPlaceEntity {
  /** A case or a payment. */
  @Id private UUID ownerId;

  @Column private @Nullable String state;
  @Column private @Nullable String county;

  LetterPlaceEntity() {}

  LetterPlaceEntity(UUID ownerId) {
    this.ownerId = ownerId;
  }
}
