package org.casewell.events;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Whom a letter goes to. */
@Schema(description = "Whom a letter goes to.")
public record Addressee(
    @Schema(description = "The name on the envelope.", examples = "Ana Reyes") String name,
    @Schema(description = "The address on the envelope.") Address address) {}
