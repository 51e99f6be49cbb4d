package org.casewell.rules.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.casewell.policy.PolicyBook;
import org.casewell.policy.PolicyFiles;

/** Opens the eligibility policy tables. */
public final class EligibilityTables {
  private static final String AREA = "eligibility";

  private EligibilityTables() {}

  /** The tables that ship with Casewell. */
  public static PolicyBook builtIn() {
    return of(builtInFiles());
  }

  /** The built-in tables under an agency's own files. */
  public static PolicyBook withAgencyFiles(Path directory) {
    return of(builtInFiles().withAgencyFiles(directory, AREA));
  }

  /** A version that was stored earlier. */
  public static PolicyBook of(PolicyFiles files) {
    return new PolicyBook(
        files,
        Stream.of(
                Settings.all(),
                NonMagiSettings.all(),
                Procedures.all(),
                PresumptiveSettings.all(),
                RenewalSettings.all(),
                EngagementSettings.all(),
                ProgramSettings.all(),
                FoodSettings.all())
            .flatMap(List::stream)
            .toList());
  }

  private static PolicyFiles builtInFiles() {
    return PolicyFiles.builtIn(EligibilityTables.class, AREA);
  }
}
