package org.casewell.events;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that one letter tells a household: each member's result, what it must send, what is enclosed.
 */
public record Results(
    List<MemberResult> people, @Nullable Inquiry inquiry, List<Enclosure> enclosures) {}
