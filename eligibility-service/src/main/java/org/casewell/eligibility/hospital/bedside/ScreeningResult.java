package org.casewell.eligibility.hospital.bedside;

import java.util.List;

/** Whether a patient appears to qualify on the income that they state, and why. */
public record ScreeningResult(String verdict, List<String> reasons) {}
