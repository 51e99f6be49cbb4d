package org.casewell.eligibility.renewals.renewal;

import java.time.YearMonth;
import org.casewell.policy.State;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(
    description =
        "The renewals due in a month, as states report them to CMS. Each person counts once, by where their renewal stands now.")
public record RenewalReport(
    @Schema(description = "The state.") State state,
    @Schema(description = "The month in which the periods end.") YearMonth month,
    @Schema(description = "All of them; the sum of the other figures.") long due,
    @Schema(description = "Renewed from data. A move to CHIP is a renewal.") long renewedExParte,
    @Schema(description = "Renewed on a form, also a late one.") long renewedByForm,
    @Schema(description = "Closed as ineligible.") long closedIneligible,
    @Schema(description = "Closed for a missing form or proof.") long closedProcedural,
    @Schema(description = "Closed meanwhile for another reason, such as a move or a death.")
        long closedOtherwise,
    @Schema(
            description =
                "Not begun, waiting, or with a closure that is unmailed, held or under appeal.")
        long pending) {}
