package org.casewell.notice.paper;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/** Who the letters are from. The defaults are made up, for a demonstration. */
@ConfigMapping(prefix = "casewell.agency")
public interface AgencySettings {
  @WithDefault("Department of Human Services")
  String name();

  @WithDefault("100 Example Plaza, Capital City")
  String address();

  @WithDefault("1-800-555-0100")
  String phone();

  /** A PNG or JPEG file. */
  Optional<String> logo();

  /** A folder of PDFs that take the place of Casewell's enclosures. */
  Optional<String> enclosures();

  /** A folder of TrueType fonts, for names that the built-in font cannot print. */
  Optional<String> fonts();
}
