package org.casewell.platform.config;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import org.eclipse.microprofile.config.Config;
import org.flywaydb.core.Flyway;
import org.hibernate.SessionFactory;
import org.hibernate.tool.schema.spi.SchemaManagementException;

/**
 * Runs before anything else, the scheduler included: refuses unsafe settings, brings the database
 * up to date, and checks that its tables fit the entities.
 */
class Boot {

  void start(
      @Observes @Priority(-10) StartupEvent event,
      Installation installation,
      Config config,
      Instance<DataKey> dataKey,
      Instance<Flyway> flyway,
      Instance<SessionFactory> hibernate) {
    if (installation.mode() == Mode.PRODUCTION
        && (!isSet(config, "quarkus.oidc.auth-server-url")
            || isSet(config, "quarkus.oidc.public-key"))) {
      throw new CannotStart(
          "in production, tokens must come from an OIDC provider. Set CASEWELL_OIDC_URL to its issuer, and set no fixed public key.");
    }
    dataKey.get();
    new Migrations(flyway.get(), config).run();
    hibernate.forEach(Boot::validateTables);
  }

  static void validateTables(SessionFactory hibernate) {
    try {
      hibernate.getSchemaManager().validateMappedObjects();
    } catch (SchemaManagementException e) {
      throw new CannotStart("the database's tables do not fit this version. " + e.getMessage());
    }
  }

  private static boolean isSet(Config config, String name) {
    return config.getOptionalValue(name, String.class).isPresent();
  }
}
