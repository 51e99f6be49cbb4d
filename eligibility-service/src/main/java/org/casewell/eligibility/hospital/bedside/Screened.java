package org.casewell.eligibility.hospital.bedside;

import java.util.List;

/** What the engine says of one person on stated income. */
public record Screened(String verdict, List<String> reasons) {}
