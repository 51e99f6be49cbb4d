package org.casewell.eligibility.renewals.preview;

import org.casewell.platform.stored.Stored;

/**
 * One person whom a preview would not leave as they are.
 *
 * @param before programs and categories, or empty for none
 */
@Stored("preview-row")
record PreviewRow(
    String caseNumber,
    String stateId,
    Effect effect,
    String before,
    String after,
    String reason,
    String explanation) {}
