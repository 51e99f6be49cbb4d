package org.casewell.payment.edits;

import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A part of an answer that lists the payments which an edit counted. Under a vendor's cap, those
 * may be other children's.
 *
 * @param <T> the type itself
 */
public interface CitesPayments<T> {
  Stream<EarlierPayment> cited();

  /**
   * The same, listing only some of the payments. What is used and what is left still count them
   * all.
   */
  T citingOnly(Predicate<EarlierPayment> shown);
}
