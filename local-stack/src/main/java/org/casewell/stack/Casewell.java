package org.casewell.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/**
 * The {@code casewell} command. Its script sets {@code casewell.home} and {@code casewell.data}.
 */
@Command(
    name = "casewell",
    description = "Runs PostgreSQL, Kafka and the three Casewell services on this machine.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {PolicyCommand.class, CompareCommand.class})
public final class Casewell {
  static final Path HOME = Path.of(System.getProperty("casewell.home", "."));

  private final PrintWriter out = writerTo(System.out);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  /** The option that every command takes. */
  static final class Data {
    @Option(
        names = "--data",
        paramLabel = "DIR",
        description =
            "Where data, keys and logs are kept (default: .casewell beside this command).")
    Path path = Path.of(System.getProperty("casewell.data", ".casewell"));

    DataDirectory open() throws IOException {
      return new DataDirectory(path);
    }
  }

  /** The options that limit a token to some records. */
  static final class Limits {
    @Option(
        names = "--state",
        paramLabel = "CODE",
        description = "Limit the token to this state. Repeat it for more.")
    List<String> states = new ArrayList<>();

    @Option(
        names = "--county",
        paramLabel = "NAME",
        description = "Limit the token to this county. Repeat it for more.")
    List<String> counties = new ArrayList<>();

    @Option(
        names = "--area",
        paramLabel = "NAME",
        description = "Limit the token to this area of payment-service. Repeat it for more.")
    List<String> areas = new ArrayList<>();

    Map<String, Object> claimsWith(@Nullable String hospital) {
      if (!states.stream().allMatch(state -> state.matches("[A-Za-z]{2}|\\*"))) {
        throw new StackException("--state takes a postal code such as PA, or * for all.");
      }
      if (Stream.concat(counties.stream(), areas.stream()).anyMatch(String::isBlank)) {
        throw new StackException("--county and --area need a name.");
      }
      var claims = new HashMap<String, Object>();
      Map.of(
              "states",
              states.stream().map(state -> state.toUpperCase(Locale.ROOT)).toList(),
              "counties",
              counties,
              "areas",
              areas)
          .forEach(
              (claim, values) -> {
                if (!values.isEmpty()) {
                  claims.put(claim, values);
                }
              });
      if (hospital != null) {
        claims.put("hospital", hospital);
      }
      return claims;
    }
  }

  static PrintWriter writerTo(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, UTF_8), true);
  }

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Casewell())
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> {
                  if (!(failure instanceof StackException || failure instanceof IOException)) {
                    throw failure;
                  }
                  command
                      .getErr()
                      .println(
                          "casewell: "
                              + (failure instanceof AccessDeniedException
                                  ? "Permission denied: "
                                  : "")
                              + failure.getMessage());
                  return 1;
                })
            .execute(arguments));
  }

  @Command(description = "Start what is not running, and return when all is ready.")
  void up(
      @Mixin Data option,
      @Option(
              names = "--port-base",
              paramLabel = "N",
              description = "Listen on ports N+1 to N+6 (default: 8080, or the running stack's).")
          @Nullable Integer portBase,
      @Option(names = "--demo", description = "Load made-up families and payments.") boolean demo)
      throws IOException, InterruptedException {
    DataDirectory data = option.open();
    try (FileChannel unused = data.lock()) {
      var stack = new Stack(HOME, data, choosePorts(data, portBase));
      stack.up(out);
      String token = new Secrets(data).token("demo", Map.of(), List.of("worker"));
      if (demo) {
        new Demo(stack, data, new Secrets(data).token("demo", Map.of(), List.of("worker", "admin")))
            .load(out);
      }
      showPages(stack, data, demo);
      showTheWay(stack, data, token);
    }
  }

  @Command(description = "Print one bearer token, good for a day.")
  void token(
      @Mixin Data option,
      @Option(
              names = "--user",
              paramLabel = "NAME",
              defaultValue = "local-user",
              description = "Who the audit trail names (default: ${DEFAULT-VALUE}).")
          String user,
      @Option(
              names = "--hospital",
              paramLabel = "ID",
              description = "The hospital that the holder works for.")
          @Nullable String hospital,
      @Mixin Limits limits,
      @Parameters(
              paramLabel = "ROLE",
              arity = "1..*",
              description =
                  "worker, supervisor, area-office, central-office, hospital, integrator, mailroom, auditor or admin.")
          List<String> roles)
      throws IOException {
    for (String role : roles) {
      if (!Secrets.ROLES.contains(role)) {
        throw new StackException(
            "There is no role '"
                + role
                + "'. The roles are "
                + String.join(", ", Secrets.ROLES)
                + ".");
      }
    }
    out.println(new Secrets(option.open()).token(user, limits.claimsWith(hospital), roles));
  }

  @Command(description = "Show each process. Exits with 0 when all are ready, and 1 otherwise.")
  int status(@Mixin Data option) throws IOException {
    DataDirectory data = option.open();
    return new Stack(HOME, data, data.ports()).status(out) ? 0 : 1;
  }

  @Command(description = "Stop every process. The data stays.")
  void down(@Mixin Data option) throws IOException, InterruptedException {
    DataDirectory data = option.open();
    try (FileChannel unused = Files.exists(data.root()) ? data.lock() : null) {
      new Stack(HOME, data, data.ports()).down(out);
    }
  }

  private Ports choosePorts(DataDirectory data, @Nullable Integer asked) throws IOException {
    Ports last = data.ports();
    if (!new Stack(HOME, data, last).anyRunning()) {
      return new Ports(requireNonNullElse(asked, Ports.DEFAULT_BASE));
    }
    if (asked != null && asked != last.base()) {
      throw new StackException(
          "This stack is running with --port-base "
              + last.base()
              + ". Run 'casewell down' before changing it.");
    }
    return last;
  }

  private void showPages(Stack stack, DataDirectory data, boolean demo) throws IOException {
    String token = new Secrets(data).token("demo-nurse", Demo.HOSPITAL, List.of("hospital"));
    out.printf(
        "%nThe hospital page%s:%n  %s%n",
        demo ? "" : ", once --demo or an admin has registered the hospital '" + Demo.HOSPITAL + "'",
        stack.eligibility.url("/pages/sign-in?to=hospital&token=" + token));
    out.printf(
        "%nThe case page:%n  %s%n",
        stack.eligibility.url(
            "/pages/sign-in?to=cases&token="
                + new Secrets(data).token("demo-worker", Map.of(), List.of("worker"))));
  }

  private void showTheWay(Stack stack, DataDirectory data, String token) {
    out.println("\nSwagger pages:");
    stack
        .services()
        .forEach(
            service -> out.printf("  %-20s %s%n", service.name(), service.url("/q/swagger-ui")));
    out.printf(
        """

        Logs: %s

        A worker's token, and a determination to try:

        TOKEN=%s

        curl -s '%s' \\
          -H "Authorization: Bearer $TOKEN" -H 'Content-Type: application/json' -d '
          {"state": "PA", "date": "2026-06-15", "people": [
            {"ref": "ana", "birthDate": "1990-04-02", "citizenship": "CITIZEN",
             "incomes": [{"type": "WAGES", "amount": 2705, "frequency": "MONTHLY"}],
             "tax": {"files": true, "claims": ["cleo"]}},
            {"ref": "cleo", "birthDate": "2021-02-10", "citizenship": "CITIZEN", "parents": ["ana"]}]}'
        """,
        data.root().resolve("run"), token, stack.eligibility.url("/v1/determinations?trace=false"));
  }
}
