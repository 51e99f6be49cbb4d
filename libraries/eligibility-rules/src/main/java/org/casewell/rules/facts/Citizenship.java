package org.casewell.rules.facts;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Whether a person is a US citizen or national. */
@Schema(description = "Whether a person is a US citizen or national.")
public enum Citizenship {
  CITIZEN,
  NONCITIZEN
}
