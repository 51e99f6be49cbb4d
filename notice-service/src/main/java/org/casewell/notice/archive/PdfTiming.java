package org.casewell.notice.archive;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.casewell.platform.database.Sql;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Says whether a letter is rendered when it is written, or only when it is first needed. Release
 * 0.1.0 cannot serve a letter that is not rendered, so in a database that it made, rendering is
 * deferred only once the operator asks for it. The HTML is packed only then, for the same reason.
 */
@ApplicationScoped
class PdfTiming {
  private final boolean deferred;

  PdfTiming(@ConfigProperty(name = "casewell.defer-pdfs") Optional<Boolean> setting, Sql sql) {
    deferred = setting.orElseGet(() -> !sql.exists("select from letter_storage where upgraded"));
  }

  boolean isDeferred() {
    return deferred;
  }
}
