package org.casewell.notice.paper;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One headed stretch of a letter. Sections are printed in the order of their parts.
 *
 * @param enclosure the name under which an agency may supply its own PDF in this section's place
 */
public record Section(
    LetterPart part, @Nullable String heading, List<Block> blocks, @Nullable String enclosure) {}
