package org.casewell.payment.errors;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Which part of which day's error report is wanted. */
record ErrorReportScope(
    LocalDate date, @Nullable String area, @Nullable String county, @Nullable String worker) {}
