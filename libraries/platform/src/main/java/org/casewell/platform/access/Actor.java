package org.casewell.platform.access;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import org.casewell.platform.stored.Stored;

/**
 * Who is acting, and on which business day. Use cases take this instead of reading a clock.
 *
 * @param datedByClient the day came from a Business-Date header, so scheduled runs must leave what
 *     this actor touches alone
 * @param scope the records that the actor may see
 */
@Stored("actor")
public record Actor(String user, LocalDate today, boolean datedByClient, Scope scope) {
  public Actor {
    scope = requireNonNullElse(scope, Scope.EVERYTHING);
  }

  /** An actor who sees every record, as a schedule or an event does. */
  public Actor(String user, LocalDate today, boolean datedByClient) {
    this(user, today, datedByClient, Scope.EVERYTHING);
  }
}
