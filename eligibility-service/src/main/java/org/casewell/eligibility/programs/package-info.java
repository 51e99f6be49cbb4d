/**
 * Programs with rules of their own, such as food assistance, premiums and foster care.
 *
 * <p>Owns medical bills, short stays, placements, premium accounts and food certifications.
 *
 * <p>May use renewals, casework, deciding and core.
 */
package org.casewell.eligibility.programs;
