package org.casewell.events;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A state's terms of community engagement, as a letter must give them: 42 CFR 435.558(c) and
 * 435.561(c).
 *
 * @param start the day from which the rule applies
 * @param hours the hours that pass a month
 * @param income the household income that passes a month
 * @param applicationMonths months just before an application that must all pass
 * @param renewalMonths months between renewals that must pass
 * @param monthsBetweenChecks null where the state does not check between renewals
 * @param hardships whether a short-term hardship excuses a month
 * @param enforced false while a shortfall denies nobody
 */
public record WorkRule(
    LocalDate start,
    int hours,
    BigDecimal income,
    int applicationMonths,
    int renewalMonths,
    @Nullable Integer monthsBetweenChecks,
    boolean hardships,
    boolean enforced) {}
