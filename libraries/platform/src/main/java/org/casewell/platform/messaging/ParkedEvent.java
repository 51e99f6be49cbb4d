package org.casewell.platform.messaging;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** An event that is waiting for an operator. */
@Schema(
    description = "An event that could not be handled, or that waits behind one of the same key.")
public record ParkedEvent(
    @Schema(description = "Its id here, for retrying or discarding.") UUID id,
    @Schema(description = "The Kafka topic it came on.", examples = "casewell.eligibility")
        String topic,
    @Schema(description = "The case or child it is about.") String key,
    @Schema(description = "Why it is parked. The service's log has the details under the id.")
        String cause,
    @Schema(description = "How often it has been tried.") int attempts,
    @Schema(description = "When it was parked.") Instant parkedAt) {}
