package org.casewell.rules.facts;

import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The people's facts as they were from a day before the application. */
@Schema(description = "The people's facts as they were from a day before the application.")
public record EarlierFacts(
    @Schema(description = "The day from which they held.") LocalDate from,
    @Schema(description = "Everyone on the application.") List<Person> people) {}
