package org.casewell.policy;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;

/**
 * One service's part of {@code casewell policy check}. The command finds it as a {@link
 * ToolProvider} in that service's own jars, so a folder is checked by the code that will read it.
 * The first argument is the folder.
 */
public abstract class PolicyFolderCheck implements ToolProvider {
  /** Every tool's name is this and its service's area, such as {@code payment}. */
  private static final String PREFIX = "casewell-policy-";

  private final String area;

  protected PolicyFolderCheck(String area) {
    this.area = area;
  }

  @Override
  public final String name() {
    return PREFIX + area;
  }

  /**
   * Opens the tables as the service does at start, and calls {@link #show}.
   *
   * @throws BadPolicyException for the first fault
   */
  protected abstract void check(Path folder, List<String> options, PrintWriter out);

  @Override
  public final int run(PrintWriter out, PrintWriter err, String... arguments) {
    Path folder = Path.of(arguments[0]);
    try {
      check(folder, List.of(arguments).subList(1, arguments.length), out);
      return 0;
    } catch (BadPolicyException e) {
      String fault = String.valueOf(e.getMessage());
      // An agency's file is known to the tables by a name of their own. Here its path is of more
      // use.
      err.println(
          area
              + "-service would not start: "
              + (fault.startsWith(PolicyFiles.AGENCY)
                  ? folder.resolve(area) + "/" + fault.substring(PolicyFiles.AGENCY.length())
                  : fault));
      return 1;
    }
  }

  /** Prints the files that were read, and each figure that they change in these states. */
  protected final void show(
      PolicyBook builtIn, PolicyBook agency, List<State> states, PrintWriter out) {
    List<String> files = agency.files().agencyNames();
    out.printf(
        "%s-service reads %s. Policy version %s.%n",
        area,
        files.isEmpty()
            ? "no file"
            : files.stream().map(name -> area + "/" + name).collect(joining(", ")),
        agency.version());
    List<String> changes = PolicyChanges.between(builtIn, agency, states);
    changes.forEach(line -> out.println("  " + line));
    if (changes.isEmpty() && !files.isEmpty()) {
      out.println("  No figure changes.");
    }
  }
}
