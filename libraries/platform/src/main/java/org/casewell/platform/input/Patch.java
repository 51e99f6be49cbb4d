package org.casewell.platform.input;

import java.util.Set;

/**
 * Part of a request that gives only some fields of a record. It is itself a record of these two
 * components, in this order, and in JSON it looks like a {@code T} with fields left out.
 *
 * <p>Each field that is named is checked when the body is read. Rules that span fields can only be
 * checked on the result of {@link #over}, by {@link JsonBodies#faultsOf}.
 */
public interface Patch<T extends Record> {
  /** The fields that were sent. The others are empty, even those that a whole record requires. */
  T values();

  /** The names of the fields that were sent, also those that were sent as null. */
  Set<String> named();

  /** A whole record with the named fields replaced. */
  default T over(T current) {
    return RecordFields.copy(named(), values(), current);
  }
}
