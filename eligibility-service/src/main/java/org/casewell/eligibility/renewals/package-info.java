/**
 * Renews coverage at the end of each period, from data first and then from a form.
 *
 * <p>Owns evidence from data sources, renewals with their packets, and policy previews.
 *
 * <p>May use casework, deciding and core.
 */
package org.casewell.eligibility.renewals;
