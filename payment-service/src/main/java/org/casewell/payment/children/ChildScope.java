package org.casewell.payment.children;

import org.casewell.platform.access.Scope;
import org.casewell.platform.database.Where;
import org.casewell.platform.problem.Fault;

/**
 * Applies a caller's scope. A child is in the county that is responsible now, and takes along every
 * payment, placement, authorization and exception, whichever county entered it. No record has a
 * state: {@code PaymentScopeRules} settles that, and leaves only counties in a scope.
 */
public final class ChildScope {
  /** The fault of an imported row for a child of another county. */
  public static final Fault OUTSIDE = new Fault("dcn", "is a child outside your counties");

  private ChildScope() {}

  public static boolean holds(Scope scope, String county) {
    return scope.holds(null, county);
  }

  /** Refuses with 403 to make a record in a county outside the scope. */
  public static void require(Scope scope, String county) {
    scope.require(null, county);
  }

  /** Narrows a search of {@code child}. */
  public static Where children(Where where, Scope scope) {
    return scope.restrict(where, "null", "child.county");
  }

  /** Narrows a search of another table by its child's number, such as {@code payment.dcn}. */
  public static Where byChild(Where where, String dcnColumn, Scope scope) {
    return scope.isEverything()
        ? where
        : where.andExists(
            "select 1 from child", children(new Where().and("child.dcn = " + dcnColumn), scope));
  }

  /**
   * Narrows a search to the rows that have a payment in the scope, by a condition that ties {@code
   * payment} to them.
   */
  public static Where byPayment(Where where, String link, Scope scope) {
    return scope.isEverything()
        ? where
        : where.andExists(
            "select 1 from payment join child using (dcn)", children(new Where().and(link), scope));
  }
}
