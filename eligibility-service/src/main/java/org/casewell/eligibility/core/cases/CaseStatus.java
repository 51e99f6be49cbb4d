package org.casewell.eligibility.core.cases;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Where a case stands. */
@Schema(
    description =
        "Where a case's health coverage stands. FOOD_ONLY: nobody has applied for it. REFERRED: another agency named the person, who has not applied. ACTIVE: it holds coverage for today or later. PENDING: an application waits. CLOSED: its coverage has ended. More values may be added.")
public enum CaseStatus {
  PENDING,
  ACTIVE,
  CLOSED,
  DENIED,
  WITHDRAWN,
  FOOD_ONLY,
  REFERRED
}
