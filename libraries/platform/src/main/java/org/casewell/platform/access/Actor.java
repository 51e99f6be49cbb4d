package org.casewell.platform.access;

import java.time.LocalDate;
import org.casewell.platform.stored.Stored;

/**
 * Who is acting, and on which business day. Use cases take this instead of reading a clock.
 *
 * @param datedByClient the day came from a Business-Date header, so scheduled runs must leave what
 *     this actor touches alone
 */
@Stored("actor")
public record Actor(String user, LocalDate today, boolean datedByClient) {}
