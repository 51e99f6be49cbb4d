package org.casewell.platform.audit;

import com.fasterxml.jackson.annotation.JsonRawValue;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One line of the audit trail. */
@Schema(description = "Who read or changed which records. Entries are never edited or removed.")
public record AuditEntry(
    @Schema(description = "When it happened.") Instant at,
    @Schema(description = "The business date it was done under.") LocalDate businessDate,
    @Schema(
            description = "The token's user, or the service whose event caused it.",
            examples = "mgarcia")
        String actor,
    @Schema(description = "Whether the records were read or changed.") Kind kind,
    @Schema(description = "What was done.", examples = "case.decided") String action,
    @Schema(description = "The records concerned, each as kind:id.") List<String> subjects,
    @JsonRawValue
        @Schema(
            description = "For an edit, the values before and after; otherwise null.",
            type = SchemaType.OBJECT,
            implementation = Object.class,
            nullable = true)
        @Nullable String detail) {

  /** Reading or changing. */
  @Schema(name = "AuditKind", description = "Reading or changing.")
  public enum Kind {
    READ,
    CHANGE
  }
}
