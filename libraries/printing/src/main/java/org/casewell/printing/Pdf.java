package org.casewell.printing;

/** A finished PDF and the number of its pages. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed as a whole.
public record Pdf(byte[] bytes, int pages) {}
