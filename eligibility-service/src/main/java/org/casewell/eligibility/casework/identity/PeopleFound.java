package org.casewell.eligibility.casework.identity;

import java.util.List;
import org.casewell.eligibility.core.people.Match;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The answer to a search for people. */
@Schema(name = "PageMatch", description = "The people found, best first.")
public record PeopleFound(
    @Schema(description = "The entries of this page.") List<Match> items,
    @Schema(description = "The cursor of the next page; null on the last.", nullable = true)
        @Nullable String next,
    @Schema(description = "Whether someone outside the token's scope is likely to be this person.")
        boolean matchElsewhere) {}
