package org.casewell.platform.config;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import org.eclipse.microprofile.config.Config;
import org.flywaydb.core.Flyway;

/**
 * Runs before anything else, the scheduler included: refuses unsafe settings, then brings the
 * database up to date.
 */
class Boot {

  void start(
      @Observes @Priority(-1) StartupEvent event,
      Installation installation,
      Config config,
      Instance<DataKey> dataKey,
      Instance<Flyway> flyway) {
    if (installation.mode() == Mode.PRODUCTION
        && (!isSet(config, "quarkus.oidc.auth-server-url")
            || isSet(config, "quarkus.oidc.public-key"))) {
      throw new CannotStart(
          "in production, tokens must come from an OIDC provider. Set CASEWELL_OIDC_URL to its issuer, and set no fixed public key.");
    }
    dataKey.get();
    flyway.get().migrate();
  }

  private static boolean isSet(Config config, String name) {
    return config.getOptionalValue(name, String.class).isPresent();
  }
}
