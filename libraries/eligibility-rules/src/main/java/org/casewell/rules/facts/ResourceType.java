package org.casewell.rules.facts;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Kinds of resource. */
@Schema(description = "A kind of resource. HOME is the one the person lives in.")
public enum ResourceType {
  CASH,
  BANK_ACCOUNT,
  CHECKING,
  SAVINGS,
  INVESTMENTS,
  RETIREMENT_ACCOUNT,
  LIFE_INSURANCE,
  BURIAL_FUND,
  BURIAL_SPACE,
  HOME,
  OTHER_REAL_ESTATE,
  VEHICLE,
  HOUSEHOLD_GOODS,
  OTHER
}
