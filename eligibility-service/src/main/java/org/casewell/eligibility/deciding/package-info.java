/**
 * Weighs a person against the rules, and then grants coverage, asks a question or proposes a
 * closure.
 *
 * <p>Owns decisions, closures, requests for information, spend-down periods and cards.
 *
 * <p>May use core.
 */
package org.casewell.eligibility.deciding;
