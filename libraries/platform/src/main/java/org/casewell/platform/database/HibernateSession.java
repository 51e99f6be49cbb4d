package org.casewell.platform.database;

import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.concurrent.Callable;
import org.hibernate.Session;

/**
 * The transaction's Hibernate session, which holds entities only while a repository call runs. A
 * transaction that calls no repository never opens one.
 */
@Singleton
class HibernateSession {
  /** Looked up late, because a service with no entity has no session. */
  private final Instance<Session> sessions;

  @SuppressWarnings("ThreadLocalUsage") // There is one of this bean.
  private final ThreadLocal<Session> inUse = new ThreadLocal<>();

  HibernateSession(Instance<Session> sessions) {
    this.sessions = sessions;
  }

  boolean isInUse() {
    return inUse.get() != null;
  }

  /** Does the work, writes what it changed, and forgets what it loaded. */
  <T> T use(Callable<T> work) throws Exception {
    Session session = sessions.get();
    inUse.set(session);
    try {
      T result = work.call();
      session.flush();
      session.clear();
      return result;
    } finally {
      inUse.remove();
    }
  }

  /** Writes what the running repository call, if there is one, has changed so far. */
  void flush() {
    Session session = inUse.get();
    if (session != null) {
      session.flush();
    }
  }
}
