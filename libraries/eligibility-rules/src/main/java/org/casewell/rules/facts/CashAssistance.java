package org.casewell.rules.facts;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A state cash grant. */
@Schema(description = "A state cash grant.")
public enum CashAssistance {
  TEMPORARY_ASSISTANCE,
  GENERAL_RELIEF
}
