package org.casewell.eligibility;

import io.quarkus.arc.Arc;
import org.casewell.platform.database.Sql;

/**
 * The outbox forgets what it has sent, so tests keep a copy in the table {@code sent}. It shows at
 * once that nothing was sent.
 */
public final class SentEvents {
  private SentEvents() {}

  public static synchronized void keep() {
    Sql sql = Arc.container().instance(Sql.class).get();
    if (!sql.exists("select from pg_tables where tablename = 'sent'")) {
      sql.update(
          """
          create table sent (like outbox);
          create index on sent (key, seq);
          create function keep_sent() returns trigger language plpgsql as
            $$ begin insert into sent select new.*; return new; end $$;
          create trigger keep_sent after insert on outbox for each row execute function keep_sent()
          """);
    }
  }
}
