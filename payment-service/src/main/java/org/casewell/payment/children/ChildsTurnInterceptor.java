package org.casewell.payment.children;

import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.util.Optional;
import java.util.UUID;
import org.casewell.payment.edits.AuthorizationTerms;
import org.casewell.payment.edits.Dcn;
import org.casewell.payment.edits.PaymentLine;
import org.casewell.platform.database.Sql;
import org.casewell.platform.scope.Turns;

/**
 * Carries out {@link TakesChildsTurn}. It runs before {@code @Idempotent}, which opens a
 * transaction.
 */
@TakesChildsTurn
@Interceptor
@Priority(Interceptor.Priority.APPLICATION - 1)
class ChildsTurnInterceptor {
  private final Turns turns;
  private final Sql sql;

  ChildsTurnInterceptor(Turns turns, Sql sql) {
    this.turns = turns;
    this.sql = sql;
  }

  @AroundInvoke
  Object inTurn(InvocationContext route) throws Exception {
    childOf(route.getParameters()[0]).map(Child::subject).ifPresent(turns::take);
    return route.proceed();
  }

  /**
   * A route's first parameter is a body that names the child, or the id of one of the child's
   * records.
   */
  private Optional<Dcn> childOf(Object parameter) {
    if (parameter instanceof PaymentLine line) {
      return Optional.of(line.dcn());
    }
    if (parameter instanceof AuthorizationTerms terms) {
      return Optional.of(terms.dcn());
    }
    UUID id = (UUID) parameter;
    return sql.first(
        """
        select dcn from payment where id = ? or id = (select payment_id from cap_exception where id = ?)
        union all select dcn from service_authorization where id = ?
        """,
        row -> new Dcn(row.text("dcn")),
        id,
        id,
        id);
  }
}
