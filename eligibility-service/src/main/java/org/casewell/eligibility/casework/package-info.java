/**
 * What a worker does to a case, from a reported change to an appeal.
 *
 * <p>Owns changes, denials, manual decisions, appeals, sanctions, merges and the like.
 *
 * <p>May use deciding and core.
 */
package org.casewell.eligibility.casework;
