package org.casewell.eligibility.programs.fostercare;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** Where the letters of children in care go. The defaults are made up, for a demonstration. */
@ConfigMapping(prefix = "casewell.foster-care")
public interface FosterCareOffice {
  @WithDefault("100 Example Plaza, Foster Care Unit")
  String street();

  @WithDefault("Capital City")
  String city();

  @WithDefault("00000")
  String zip();
}
