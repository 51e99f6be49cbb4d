package org.casewell.stack.compare;

/**
 * One way in which two databases can disagree.
 *
 * @param rows a select on {@code holder} of {@code id} (the row's own), {@code sought} (what the
 *     other side should have), {@code event_key} (the key of the events between them), {@code
 *     detail} and {@code description}
 * @param disagrees a condition on {@code other}, which sees such a row as {@code theirs}
 */
record Check(
    String heading, Side holder, String rows, Side other, String disagrees, String advice) {}
