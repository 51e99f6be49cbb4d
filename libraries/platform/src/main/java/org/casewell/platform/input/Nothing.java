package org.casewell.platform.input;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The body of a request that has nothing more to say. */
@Schema(description = "An empty object.", examples = "{}")
public record Nothing() {}
