package org.casewell.rules.trace;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A step of the trace that the result turned on, in plain words. */
@Schema(description = "A step of the trace that the result turned on, in plain words.")
public record Reason(
    @Schema(description = "A stable code: the finding of the step.") Finding code,
    @Schema(
            description = "The reason in English, with the person's own numbers.",
            examples =
                "Income of $2,705.00 a month for a household of 2 is within the limit of $2,831.23.")
        String text,
    @Schema(description = "The law behind it.", examples = "42 CFR 435.118") String citation) {}
