/**
 * What other systems send and read: determinations, X12, FHIR, the claims feed and caseload files.
 *
 * <p>Owns the feed's positions, X12 control numbers and the keys of imported cases.
 *
 * <p>May use casework, deciding and core.
 */
package org.casewell.eligibility.exchange;
