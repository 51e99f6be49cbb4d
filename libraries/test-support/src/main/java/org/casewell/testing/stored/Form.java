package org.casewell.testing.stored;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.ObjIntConsumer;

/**
 * A stored form to check. It repeats the platform's {@code StoredForm}, which this module cannot
 * import because the platform's own tests use this module.
 *
 * @param upgrade changes JSON of a given version into today's
 */
public record Form(String name, Class<?> type, int version, ObjIntConsumer<ObjectNode> upgrade) {}
