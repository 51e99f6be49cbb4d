package org.casewell.stack.compare;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;

/** Compares the three databases, and says what disagrees and what to do. It changes nothing. */
public final class Comparison {
  /** The tables of events that are on their way, in the order in which an event passes them. */
  static final List<String> QUEUES = List.of("outbox", "waiting_event");

  /**
   * What to show.
   *
   * @param mostListed how many rows of each kind are listed; the rest are only counted
   * @param settled the ids of rows that someone has dealt with, which no longer count
   * @param pause how long an event may take to pass through Kafka
   */
  public record Options(long mostListed, Set<UUID> settled, Duration pause) {}

  private final Map<Side, Database> databases;
  private final Options options;
  private final PrintWriter out;

  public Comparison(
      Database eligibility, Database payment, Database notice, Options options, PrintWriter out) {
    this.databases =
        Map.of(Side.ELIGIBILITY, eligibility, Side.PAYMENT, payment, Side.NOTICE, notice);
    this.options = options;
    this.out = out;
  }

  /** Prints the report, and says whether the databases agree. */
  public boolean run() throws InterruptedException {
    for (Side side : Side.values()) {
      describe(side);
    }
    long found = 0;
    for (Check check : Checks.ALL) {
      found += report(check);
    }
    out.println(found == 0 ? "The three databases agree." : "The databases disagree.");
    return found == 0;
  }

  private void describe(Side side) {
    Database database = of(side);
    List<String> restores = database.restores();
    restores.forEach(out::println);
    if (side == Side.ELIGIBILITY && !restores.isEmpty()) {
      out.println(
          "  Unless it has since then, the claims system must load the full coverage file again: GET /v1/coverage-feed/full.");
    }
    long onTheirWay = QUEUES.stream().mapToLong(database::count).sum();
    if (onTheirWay > 0) {
      out.printf(
          "Events on their way in %s: %d. Their cases and children are not compared until they arrive.%n",
          side.service(), onTheirWay);
    }
    long parked = database.count("parked_event");
    if (parked > 0) {
      out.printf(
          "Parked events in %s: %d. GET /v1/parked-events lists them.%n", side.service(), parked);
    }
  }

  private long report(Check check) throws InterruptedException {
    var count = new AtomicLong();
    new Disagreements(check, of(check.holder()), of(check.other()), options.pause())
        .forEach(
            row -> options.settled().contains(row.id()),
            row -> {
              if (count.get() == 0) {
                out.printf("%n%s:%n", check.heading());
              }
              if (count.incrementAndGet() <= options.mostListed()) {
                out.println("  " + row.description());
              }
            });
    if (count.get() > 0) {
      out.printf(
          "  %d in all%s.%n  What to do: %s%n%n",
          count.get(),
          count.get() > options.mostListed() ? "; --all lists every one" : "",
          check.advice());
    }
    return count.get();
  }

  private Database of(Side side) {
    return requireNonNull(databases.get(side));
  }
}
