package org.casewell.platform.config;

import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The settings that every service shares. */
@Singleton
public class Installation {
  private final String service;
  private final Mode mode;
  private final ZoneId zone;
  private final Optional<Path> policyDirectory;

  Installation(
      @ConfigProperty(name = "quarkus.application.name") String service,
      @ConfigProperty(name = "casewell.mode", defaultValue = "production") Mode mode,
      @ConfigProperty(name = "casewell.time-zone") Optional<String> zone,
      @ConfigProperty(name = "casewell.policy-dir") Optional<String> policyDirectory) {
    this.service = service;
    this.mode = mode;
    this.zone = zone.map(Installation::zoneNamed).orElseGet(ZoneId::systemDefault);
    this.policyDirectory = policyDirectory.map(Path::of);
  }

  private static ZoneId zoneNamed(String name) {
    try {
      return ZoneId.of(name);
    } catch (DateTimeException e) {
      throw new CannotStart("CASEWELL_TIME_ZONE must be a zone such as America/Chicago.");
    }
  }

  public String service() {
    return service;
  }

  public ZoneId zone() {
    return zone;
  }

  public Mode mode() {
    return mode;
  }

  /** The agency's own policy files, if it has any. */
  public Optional<Path> policyDirectory() {
    return policyDirectory;
  }

  /** The time in the agency's time zone, for schedules. */
  public LocalDateTime now() {
    return LocalDateTime.now(zone);
  }

  /** The date in the agency's time zone. */
  public LocalDate today() {
    return LocalDate.now(zone);
  }
}
