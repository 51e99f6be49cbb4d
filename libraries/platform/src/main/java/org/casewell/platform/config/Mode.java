package org.casewell.platform.config;

/** Where a service is running. */
public enum Mode {
  /** Tokens come from an OIDC provider, and today is today. */
  PRODUCTION,
  /** Under {@code casewell up}: tokens are signed locally, and Business-Date is honoured. */
  LOCAL
}
