package org.casewell.rules.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.casewell.policy.PolicyBook;
import org.casewell.policy.PolicyFiles;
import org.casewell.policy.Setting;

/** Opens the eligibility policy tables. */
public final class EligibilityTables {
  static final String AREA = "eligibility";

  private EligibilityTables() {}

  /** The tables that ship with Casewell. */
  public static PolicyBook builtIn() {
    return checked(builtInFiles());
  }

  /** The built-in tables under an agency's own files. */
  public static PolicyBook withAgencyFiles(Path directory) {
    return checked(builtInFiles().withAgencyFiles(directory, AREA));
  }

  /** Tables that are yet to be used. A figure far outside its range is refused. */
  public static PolicyBook checked(PolicyFiles files) {
    return new PolicyBook(files, settings());
  }

  /**
   * A version that was stored earlier. It loads even with a figure that {@link #checked} refuses.
   */
  public static PolicyBook of(PolicyFiles files) {
    return PolicyBook.stored(files, settings());
  }

  private static List<Setting<?>> settings() {
    return Stream.of(
            Settings.all(),
            NonMagiSettings.all(),
            Procedures.all(),
            PresumptiveSettings.all(),
            RenewalSettings.all(),
            EngagementSettings.all(),
            ProgramSettings.all(),
            FoodSettings.all())
        .flatMap(List::stream)
        .toList();
  }

  private static PolicyFiles builtInFiles() {
    return PolicyFiles.builtIn(EligibilityTables.class, AREA);
  }
}
