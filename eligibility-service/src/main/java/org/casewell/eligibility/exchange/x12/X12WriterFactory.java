package org.casewell.eligibility.exchange.x12;

import jakarta.inject.Singleton;
import java.io.OutputStream;
import org.casewell.platform.access.Actor;
import org.casewell.platform.config.Installation;
import org.casewell.platform.database.Sql;

/** Makes the writer of each outgoing X12 interchange, with the next control number. */
@Singleton
public class X12WriterFactory {
  private final Sql sql;
  private final Installation installation;

  X12WriterFactory(Sql sql, Installation installation) {
    this.sql = sql;
    this.installation = installation;
  }

  public X12Writer writer(OutputStream out, Delimiters delimiters, Actor actor) {
    return new X12Writer(
        out,
        delimiters,
        sql.first("select nextval('interchange_control')", row -> row.number("nextval"))
            .orElseThrow(),
        actor.today().atTime(installation.now().toLocalTime()));
  }
}
