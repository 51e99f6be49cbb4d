/**
 * Programs with rules of their own, such as food assistance, premiums and foster care.
 *
 * <p>Owns bills, stays, placements, premiums, food benefits and state-program decisions.
 *
 * <p>May use renewals, casework, deciding and core.
 */
package org.casewell.eligibility.programs;
