package org.casewell.payment.edits;

import java.util.Set;

/**
 * How much stored history the edits need to check some payment lines, so that no more is loaded.
 *
 * @param months the longest rolling window
 * @param vendorCodes the codes whose caps count a vendor's payments for every child
 */
public record HistoryNeeded(int months, Set<ServiceCode> vendorCodes, boolean placements) {}
