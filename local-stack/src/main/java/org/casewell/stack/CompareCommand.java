package org.casewell.stack;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.casewell.stack.compare.Comparison;
import org.casewell.stack.compare.Database;
import org.casewell.stack.compare.Side;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code casewell compare}: opens the three databases for a {@link Comparison}. */
@Command(
    name = "compare",
    description = {
      "Compare the three databases, as after a restore, and say what to do. It changes nothing.",
      "Exits with 0 when they agree, 1 when they disagree, and 2 when one cannot be read."
    })
final class CompareCommand implements Callable<Integer> {
  private static final int MOST_LISTED = 20;
  private static final Pattern ID =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  /** Databases other than the local stack's. */
  static final class Urls {
    @Option(
        names = "--eligibility",
        required = true,
        paramLabel = "JDBC_URL",
        description = "Its password is read from ELIGIBILITY_DB_PASSWORD.")
    String eligibility = "";

    @Option(
        names = "--payment",
        required = true,
        paramLabel = "JDBC_URL",
        description = "Its password is read from PAYMENT_DB_PASSWORD.")
    String payment = "";

    @Option(
        names = "--notice",
        required = true,
        paramLabel = "JDBC_URL",
        description = "Its password is read from NOTICE_DB_PASSWORD.")
    String notice = "";

    String of(Side side) {
      return switch (side) {
        case ELIGIBILITY -> eligibility;
        case PAYMENT -> payment;
        case NOTICE -> notice;
      };
    }
  }

  @Mixin Casewell.Data data = new Casewell.Data();

  @ArgGroup(
      exclusive = false,
      heading =
          "In place of the local stack's databases. The user is the option's name, unless the URL has ?user=NAME:%n")
  @Nullable Urls urls;

  @Option(
      names = "--all",
      description = "List every disagreement, and not only the first 20 of each kind.")
  boolean all;

  @Option(
      names = "--settled",
      paramLabel = "FILE",
      description = "Lines of an earlier report that have been dealt with. They no longer count.")
  @Nullable Path settled;

  @Option(
      names = "--pause",
      paramLabel = "SECONDS",
      description = "How long an event may take to pass through Kafka (default: 3).")
  int pause = 3;

  @Override
  public Integer call() throws InterruptedException {
    try (Database eligibility = open(Side.ELIGIBILITY);
        Database payment = open(Side.PAYMENT);
        Database notice = open(Side.NOTICE)) {
      var options =
          new Comparison.Options(
              all ? Long.MAX_VALUE : MOST_LISTED,
              settledIds(),
              Duration.ofSeconds(Math.max(0, pause)));
      return new Comparison(eligibility, payment, notice, options, Casewell.writerTo(System.out))
              .run()
          ? 0
          : 1;
    } catch (Database.Unreadable | StackException | IOException e) {
      Casewell.writerTo(System.err).println("casewell: " + e.getMessage());
      return 2;
    }
  }

  private Database open(Side side) throws IOException {
    if (urls != null) {
      return new Database(side, urls.of(side), System.getenv(side.name() + "_DB_PASSWORD"));
    }
    DataDirectory folder = data.open();
    var postgres = new Postgres(folder, Casewell.HOME.resolve("lib"), folder.ports());
    if (postgres.process().isEmpty()) {
      throw new StackException(
          "PostgreSQL is not running for "
              + folder.root()
              + ". Run 'casewell up', or name three databases; 'casewell compare --help' says how.");
    }
    return new Database(
        side, postgres.url(side.database()), new Secrets(folder).password(side.database()));
  }

  /** The first id on each line, which in a report is that of the row itself. */
  private Set<UUID> settledIds() throws IOException {
    if (settled == null) {
      return Set.of();
    }
    if (!Files.isRegularFile(settled)) {
      throw new StackException("--settled needs a file, and " + settled + " is none.");
    }
    return Files.readAllLines(settled).stream()
        .map(ID::matcher)
        .filter(Matcher::find)
        .map(id -> UUID.fromString(id.group()))
        .collect(toSet());
  }
}
