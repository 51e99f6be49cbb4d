package org.casewell.rules.tables;

/** The pages that a state may have sent with a letter. */
public enum EnclosureKind {
  PSYCHIATRIC_SERVICES,
  SPEND_DOWN_RECORD,
  COVERED_SERVICES,
  MEDICALLY_NEEDY,
  ACCIDENT_QUESTIONNAIRE
}
