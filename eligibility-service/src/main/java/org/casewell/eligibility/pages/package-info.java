/**
 * The pages that workers read in a browser.
 *
 * <p>Owns no data.
 *
 * <p>May use every group but triggers, through use cases only.
 */
package org.casewell.eligibility.pages;
