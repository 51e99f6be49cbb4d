package org.casewell.payment.children;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.casewell.payment.edits.CoverageEnd;
import org.casewell.payment.edits.Dcn;
import org.casewell.platform.audit.Subject;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A child for whom services are paid. */
@Schema(description = "A child for whom services are paid.")
public record Child(
    @Schema(implementation = String.class, description = Dcn.DESCRIPTION, examples = "00417253")
        Dcn dcn,
    @JsonUnwrapped ChildDetails details,
    @Schema(description = "The end of the child's health coverage, if there is one.")
        CoverageEnd coverage) {

  public static Subject subject(Dcn dcn) {
    return Subject.of("child", dcn);
  }
}
