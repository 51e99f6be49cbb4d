package org.casewell.eligibility.exchange.feed;

import java.time.LocalDate;
import org.casewell.eligibility.core.coverage.SpanChange;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.events.Address;
import org.casewell.policy.State;
import org.casewell.rules.enrollment.CoveredDays;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "One change of coverage, with the person as they are now.")
public record FeedEntry(
    @Schema(
            description =
                "Its place in the feed, which is also the cursor after it; 0 in the full file.")
        long position,
    @Schema(description = "The business date of the change.") LocalDate changedOn,
    @Schema(description = "The state.") State state,
    @Schema(description = "The person.") Individual person,
    @Schema(description = "Where the person's letters go.", nullable = true)
        @Nullable Address address,
    @Schema(description = "What happened.") SpanChange.Action action,
    @Schema(description = "The run of coverage.") CoveredDays days,
    @Schema(
            description =
                "The state's coverage group for Medicaid, where it has codes. A child's follows their age on the day of the change.",
            examples = "S02",
            nullable = true)
        @Nullable String coverageGroup,
    @Schema(
            description = "The state's codes for the claims of a presumptive period.",
            examples = "20 AF K HPEXXXXXX",
            nullable = true)
        @Nullable String claimCodes) {}
