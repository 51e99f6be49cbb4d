/**
 * What every feature needs: people, cases, the case lock, coverage, tasks and letters.
 *
 * <p>Owns the person, case_file, case_member, coverage_span, case_note, task and reminder tables.
 *
 * <p>May use the libraries only.
 */
package org.casewell.eligibility.core;
