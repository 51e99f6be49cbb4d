package org.casewell.eligibility.core.cases;

import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;

/** Runs the reactions when a {@link CaseAction} returns, inside its transaction. */
@CaseAction
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
class CaseActionInterceptor {
  private final CaseLocks locks;

  CaseActionInterceptor(CaseLocks locks) {
    this.locks = locks;
  }

  @AroundInvoke
  Object runReactionsAfter(InvocationContext action) throws Exception {
    Object result = action.proceed();
    locks.transactionCases().runReactions();
    return result;
  }
}
