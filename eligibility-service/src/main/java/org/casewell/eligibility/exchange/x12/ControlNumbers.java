package org.casewell.eligibility.exchange.x12;

import jakarta.inject.Singleton;
import java.io.OutputStream;
import org.casewell.platform.access.Actor;
import org.casewell.platform.config.Installation;
import org.casewell.platform.database.Sql;

/** Gives each interchange that goes out its number and its time. */
@Singleton
public class ControlNumbers {
  private final Sql sql;
  private final Installation installation;

  ControlNumbers(Sql sql, Installation installation) {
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
