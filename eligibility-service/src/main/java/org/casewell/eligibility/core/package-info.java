/**
 * What every feature needs: people, cases, the case lock, coverage, tasks and letters.
 *
 * <p>Owns people, cases, coverage spans, notes, tasks, reminders and policy versions.
 *
 * <p>May use the libraries only.
 */
package org.casewell.eligibility.core;
