package org.casewell.payment.policy;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import org.casewell.payment.edits.EditTables;
import org.casewell.platform.config.CannotStart;
import org.casewell.platform.config.Installation;
import org.casewell.policy.BadPolicyException;
import org.casewell.policy.Figure;
import org.casewell.policy.State;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Opens the payment tables at start, for the one state whose payments this service makes. */
class EditTablesLoader {
  @jakarta.enterprise.inject.Produces
  @Singleton
  @Startup
  EditTables open(
      @ConfigProperty(name = "casewell.payment.state", defaultValue = "MO") State state,
      Installation installation) {
    try {
      var tables = new EditTables(state, installation.policyDirectory());
      if (tables.policyOn(LocalDate.MAX).figures().stream().noneMatch(Figure::ofState)) {
        throw new CannotStart(
            "there are no payment edits for "
                + state
                + "; put them in payment/states/"
                + state
                + ".yaml under CASEWELL_POLICY_DIR.");
      }
      return tables;
    } catch (BadPolicyException e) {
      throw new CannotStart("bad policy in " + e.getMessage());
    }
  }
}
