package org.casewell.rules.trace;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What a step concluded. */
@Schema(
    description = "What a step concluded. NOTED records a computation; UNKNOWN waits for a fact.")
public enum Verdict {
  MET,
  NOT_MET,
  UNKNOWN,
  NOTED
}
