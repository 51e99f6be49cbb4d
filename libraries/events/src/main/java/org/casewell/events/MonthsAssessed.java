package org.casewell.events;

import java.time.YearMonth;

/** The months in which a person's community engagement is looked at, and how many must pass. */
public record MonthsAssessed(int needed, YearMonth first, YearMonth last) {}
