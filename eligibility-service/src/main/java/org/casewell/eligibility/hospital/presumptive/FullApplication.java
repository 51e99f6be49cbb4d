package org.casewell.eligibility.hospital.presumptive;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(
    description =
        "Where the full application of someone with a presumptive period stands. Limited Medicaid counts as DENIED.")
public enum FullApplication {
  PENDING,
  APPROVED,
  DENIED,
  WITHDRAWN
}
