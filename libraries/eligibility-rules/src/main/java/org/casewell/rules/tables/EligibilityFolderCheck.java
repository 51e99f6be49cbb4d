package org.casewell.rules.tables;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.casewell.policy.PolicyBook;
import org.casewell.policy.PolicyFiles;
import org.casewell.policy.PolicyFolderCheck;
import org.casewell.policy.State;

/** Checks a policy folder as eligibility-service would, for {@code casewell policy check}. */
public final class EligibilityFolderCheck extends PolicyFolderCheck {
  public EligibilityFolderCheck() {
    super(EligibilityTables.AREA);
  }

  @Override
  protected void check(Path folder, List<String> options, PrintWriter out) {
    PolicyBook agency = EligibilityTables.withAgencyFiles(folder);
    PolicyFiles.warningAbout(folder).ifPresent(warning -> out.println("Warning: " + warning));
    show(EligibilityTables.builtIn(), agency, List.of(State.values()), out);
  }
}
