package org.casewell.payment.policy;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import org.casewell.payment.edits.EditTables;
import org.casewell.platform.config.CannotStart;
import org.casewell.platform.config.Installation;
import org.casewell.policy.BadPolicyException;
import org.casewell.policy.PolicyFiles;
import org.casewell.policy.State;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Opens the payment tables at start, for the one state whose payments this service makes. */
class EditTablesLoader {
  private static final Logger LOG = Logger.getLogger(EditTablesLoader.class);

  @jakarta.enterprise.inject.Produces
  @Singleton
  @Startup
  EditTables open(
      @ConfigProperty(name = "casewell.payment.state", defaultValue = EditTables.DEFAULT_STATE)
          State state,
      Installation installation) {
    try {
      EditTables tables = EditTables.inUse(state, installation.policyDirectory());
      installation.policyDirectory().flatMap(PolicyFiles::warningAbout).ifPresent(LOG::warn);
      tables.warnings().forEach(LOG::warn);
      return tables;
    } catch (BadPolicyException e) {
      throw new CannotStart("bad policy in " + e.getMessage());
    }
  }
}
