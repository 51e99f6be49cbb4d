package org.casewell.events;

import java.util.List;
import java.util.UUID;

/** All of one person's coverage in a case's state. */
public record PersonCoverage(UUID personId, List<Period> coverage) {}
