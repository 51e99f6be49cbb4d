package org.casewell.payment.vendors;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.casewell.events.Addressee;
import org.casewell.payment.edits.Dvn;
import org.casewell.platform.access.Scope;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Someone who is paid for services. */
@Schema(description = "Someone who is paid for services.")
public record Vendor(
    @Schema(implementation = String.class, description = Dvn.DESCRIPTION, examples = "000816402")
        Dvn dvn,
    @JsonUnwrapped VendorDetails details) {

  public Addressee addressee() {
    return new Addressee(details.name(), details.address());
  }

  /** Vendors serve the whole state, so whoever has any county of it sees them all. */
  public static boolean areSeenIn(Scope scope) {
    return scope.counties() == null || !scope.counties().isEmpty();
  }
}
