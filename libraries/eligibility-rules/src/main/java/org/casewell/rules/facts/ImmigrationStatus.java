package org.casewell.rules.facts;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The statuses that 8 USC 1613 and 1641 tell apart. What each one gives is policy. */
@Schema(
    description =
        "An immigration status. PAROLEE means paroled for at least a year. OTHER_LAWFULLY_PRESENT covers visas, temporary protected status and shorter parole.")
public enum ImmigrationStatus {
  LAWFUL_PERMANENT_RESIDENT,
  REFUGEE,
  ASYLEE,
  DEPORTATION_WITHHELD,
  CUBAN_HAITIAN_ENTRANT,
  COFA_MIGRANT,
  TRAFFICKING_VICTIM,
  IRAQI_AFGHAN_SPECIAL_IMMIGRANT,
  AMERASIAN,
  PAROLEE,
  BATTERED,
  CONDITIONAL_ENTRANT,
  OTHER_LAWFULLY_PRESENT,
  DACA,
  UNDOCUMENTED
}
