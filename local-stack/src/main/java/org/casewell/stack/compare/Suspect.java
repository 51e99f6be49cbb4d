package org.casewell.stack.compare;

import java.util.UUID;

/**
 * A row of one database that another should know of. The fields are those of {@link Check#rows}.
 */
record Suspect(UUID id, UUID sought, String eventKey, String detail, String description) {}
