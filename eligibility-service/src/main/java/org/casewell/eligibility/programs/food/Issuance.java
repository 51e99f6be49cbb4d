package org.casewell.eligibility.programs.food;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRecord;
import org.casewell.platform.stored.Stored;
import org.casewell.policy.State;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(
    description =
        "One household's benefit for one month. A case has one at most, besides any that restores lost benefits.")
@Stored("food-issuance")
public record Issuance(
    @Schema(description = "Its id.") UUID id,
    @Schema(description = "The case.") CaseId caseId,
    @Schema(description = "The certification.") UUID certificationId,
    @Schema(description = "The state.") State state,
    @Schema(description = "The month.") YearMonth month,
    @Schema(
            description =
                "True for a prorated first month, which is issued at approval and not on the regular payroll.")
        boolean initial,
    @Schema(description = "The people who count.", examples = "3") int householdSize,
    @Schema(description = "Net income.", examples = "1391") BigDecimal netIncome,
    @Schema(description = "Dollars issued.", examples = "367") BigDecimal amount,
    @Schema(description = "The day it was issued.") LocalDate issuedOn,
    @Schema(
            description =
                "True when it adds to a month that was issued at too low an amount: 7 CFR 273.17.")
        boolean restored)
    implements CaseRecord {}
