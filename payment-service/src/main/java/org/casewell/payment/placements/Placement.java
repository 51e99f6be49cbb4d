package org.casewell.payment.placements;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.UUID;
import org.casewell.payment.edits.Dcn;
import org.casewell.payment.edits.PlacementPeriod;
import org.casewell.platform.access.Actor;
import org.casewell.platform.version.Versioned;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** One version of a placement. */
@Schema(description = "One version of a placement.")
public record Placement(
    @Schema(description = "The placement's id, the same in every version.") UUID id,
    @Schema(description = "The version, from 1. It is the ETag.") int version,
    @Schema(implementation = String.class, description = Dcn.DESCRIPTION) Dcn dcn,
    @JsonUnwrapped PlacementDetails details,
    @Schema(description = "It was entered in error, and counts for nothing.") boolean withdrawn,
    @Schema(description = "The business date of this version.") LocalDate recordedOn,
    @Schema(description = "The user who made this version.") String recordedBy) {

  public PlacementPeriod period() {
    return details.period();
  }

  Placement next(PlacementDetails changed, boolean withdraw, Actor actor) {
    return new Placement(id, version + 1, dcn, changed, withdraw, actor.today(), actor.user());
  }

  Versioned<Placement> versioned() {
    return new Versioned<>(this, version);
  }
}
