package org.casewell.stack;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code casewell policy}. Each service's own jars do the checking, and nothing is started. */
@Command(
    name = "policy",
    description = "Work with an agency's policy files.",
    synopsisSubcommandLabel = "COMMAND")
final class PolicyCommand {
  private final PrintWriter out = Casewell.writerTo(System.out);
  private final PrintWriter err = Casewell.writerTo(System.err);

  @Command(
      description =
          "Check a policy folder as the services would, and show each figure that it changes. Exits with 1 on a fault.")
  int check(
      @Parameters(paramLabel = "DIR", description = "The folder for CASEWELL_POLICY_DIR.")
          Path folder,
      @Option(
              names = "--payment-state",
              paramLabel = "STATE",
              defaultValue = "${env:CASEWELL_PAYMENT_STATE}",
              description =
                  "The state that payment-service pays for (default: CASEWELL_PAYMENT_STATE, or else MO).")
          @Nullable String paymentState)
      throws IOException {
    int eligibility = run("eligibility", folder.toString());
    int payment =
        paymentState == null || paymentState.isEmpty()
            ? run("payment", folder.toString())
            : run("payment", folder.toString(), paymentState);
    if (eligibility != 0 || payment != 0) {
      return 1;
    }
    out.println("Both services would start with this folder.");
    return 0;
  }

  private int run(String area, String... arguments) throws IOException {
    Path service = Casewell.HOME.resolve("services").resolve(area + "-service");
    try (var loader = new URLClassLoader(jarsOf(service), ClassLoader.getPlatformClassLoader())) {
      for (ToolProvider tool : ServiceLoader.load(ToolProvider.class, loader)) {
        if (tool.name().equals("casewell-policy-" + area)) {
          return tool.run(out, err, arguments);
        }
      }
    }
    throw new StackException(service + " is of a build that cannot check policy. Build it again.");
  }

  private static URL[] jarsOf(Path service) throws IOException {
    var jars = new ArrayList<URL>();
    for (String folder : List.of("app", "lib/main", "lib/boot")) {
      try (Stream<Path> files = Files.list(service.resolve(folder))) {
        for (Path jar : files.toList()) {
          jars.add(jar.toUri().toURL());
        }
      }
    }
    return jars.toArray(URL[]::new);
  }
}
