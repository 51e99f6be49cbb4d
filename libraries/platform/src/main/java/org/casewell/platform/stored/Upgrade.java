package org.casewell.platform.stored;

import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * Turns a record's stored JSON of one version into that of the next. It runs each time an older row
 * is read, on any thread, so it keeps no state. The row itself is not changed.
 */
@FunctionalInterface
public interface Upgrade {
  /** Changes the JSON in place. */
  void apply(ObjectNode json);
}
