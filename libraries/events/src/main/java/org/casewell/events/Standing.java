package org.casewell.events;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Where a person's coverage stands, over all cases and states.
 *
 * @param revision the highest one is the true one
 * @param lastCoveredDay null while coverage is open, and when there never was any
 */
public record Standing(
    UUID personId,
    @Nullable String dcn,
    long revision,
    @Nullable LocalDate lastCoveredDay,
    @Nullable LocalDate dateOfDeath) {}
