package org.casewell.platform.access;

import java.util.List;

/** The roles that a token may carry. */
public final class Roles {
  public static final String WORKER = "worker";
  public static final String SUPERVISOR = "supervisor";
  public static final String AREA_OFFICE = "area-office";
  public static final String CENTRAL_OFFICE = "central-office";
  public static final String HOSPITAL = "hospital";
  public static final String INTEGRATOR = "integrator";
  public static final String MAILROOM = "mailroom";
  public static final String AUDITOR = "auditor";
  public static final String ADMIN = "admin";

  static final List<String> ALL =
      List.of(
          WORKER,
          SUPERVISOR,
          AREA_OFFICE,
          CENTRAL_OFFICE,
          HOSPITAL,
          INTEGRATOR,
          MAILROOM,
          AUDITOR,
          ADMIN);

  private Roles() {}
}
