package org.casewell.rules.facts;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The two health programs. */
@Schema(
    description =
        "Medicaid (title XIX) or a separate Children's Health Insurance Program (title XXI).")
public enum Program {
  MEDICAID("Medicaid"),
  CHIP("CHIP");

  private final String label;

  Program(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
