package org.casewell.platform.database;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import org.eclipse.microprofile.health.Readiness;
import org.jspecify.annotations.Nullable;

/** Keeps the promises that {@link EntityRepository} makes of each call. */
@RepositoryCall
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
class RepositoryCallInterceptor {
  private final DatabaseWatch watch;
  private final Sql sql;
  private final HibernateSession session;

  RepositoryCallInterceptor(@Readiness DatabaseWatch watch, Sql sql, HibernateSession session) {
    this.watch = watch;
    this.sql = sql;
    this.session = session;
  }

  @AroundInvoke
  @Nullable Object call(InvocationContext method) throws Exception {
    watch.requireAnswer();
    sql.flush();
    try {
      return session.isInUse()
          ? method.proceed()
          : QuarkusTransaction.joiningExisting().call(() -> session.use(method::proceed));
    } catch (RuntimeException e) {
      watch.notice(e);
      throw e;
    }
  }
}
