package org.casewell.events;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A certificate of creditable coverage; {@code end} is null while the coverage goes on. */
public record CertificateIssued(
    Household household,
    UUID certificateId,
    UUID personId,
    Name name,
    String stateId,
    String programName,
    LocalDate start,
    @Nullable LocalDate end)
    implements HouseholdEvent {}
