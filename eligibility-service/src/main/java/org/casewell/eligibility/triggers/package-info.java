/**
 * What starts work when no client asks: the calendar, the mailroom's events and reactions.
 *
 * <p>Owns the daily runs.
 *
 * <p>May use every other group.
 */
package org.casewell.eligibility.triggers;
