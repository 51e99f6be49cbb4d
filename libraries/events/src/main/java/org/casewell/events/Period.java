package org.casewell.events;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Days of coverage; {@code end} is the last covered day, or null while open. */
public record Period(String program, String category, LocalDate start, @Nullable LocalDate end) {}
