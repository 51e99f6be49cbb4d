package org.casewell.rules.trace;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The broad kind of coverage that clients and the coverage timeline see. */
@Schema(description = "The broad kind of coverage. More values may be added.")
public enum Category {
  CHILD,
  DEEMED_NEWBORN,
  PREGNANT,
  POSTPARTUM,
  PARENT_CARETAKER,
  FORMER_FOSTER_CARE,
  ADULT,
  YOUNG_ADULT,
  FOSTER_CARE,
  SSI,
  CASH_ASSISTANCE,
  AGED_BLIND_DISABLED,
  DISABLED_ADULT_CHILD,
  DISABLED_WIDOW,
  PICKLE,
  MEDICALLY_NEEDY,
  TRANSITIONAL,
  AFTER_SSI,
  MEDICARE_SAVINGS
}
