/**
 * What moves every feature on: the daily run, the mailroom's events and the list of reactions.
 *
 * <p>Owns the daily runs.
 *
 * <p>May use every other group.
 */
package org.casewell.eligibility.triggers;
