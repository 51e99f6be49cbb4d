package org.casewell.eligibility.lives;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.casewell.testing.Client;
import org.casewell.testing.RealStack;
import org.jboss.logging.Logger;
import org.junit.jupiter.api.Test;

/**
 * Takes seeded families through 30 months each. docs/testing.md says how to run more, and how to
 * add an event.
 */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class LivesTest {
  private static final int LIVES = Integer.getInteger("lives", 40);
  private static final long FIRST_SEED = Long.getLong("lives.from", 0);
  private static final long[] SEEDS =
      Optional.ofNullable(System.getProperty("lives.seeds"))
          .map(list -> Arrays.stream(list.split(",")).mapToLong(Long::parseLong))
          .orElseGet(() -> LongStream.range(FIRST_SEED, FIRST_SEED + LIVES))
          .toArray();
  private static final int THREADS = 3;
  private static final Logger LOG = Logger.getLogger(LivesTest.class);

  @Test
  void everyPromiseHoldsThroughEveryLife() throws IOException {
    var agency = new Agency();
    var next = new AtomicInteger();
    var steps = new AtomicLong();
    var failures = new ConcurrentSkipListMap<Long, Failure>();

    Client.atOnce(
        THREADS,
        thread -> {
          for (int i = next.getAndIncrement(); i < SEEDS.length; i = next.getAndIncrement()) {
            long seed = SEEDS[i];
            Life life = LifeGenerator.of(seed);
            Trial trial = Trial.forSeed(seed);
            try {
              steps.addAndGet(trial.run(life, agency));
            } catch (BrokenPromise broken) {
              failures.put(seed, new Failure(life, trial, broken));
              LOG.error(failures.get(seed));
            }
            if ((seed + 1) % 500 == 0) {
              LOG.infof("Reached seed %d", seed);
            }
          }
          return thread;
        });

    LOG.infof(
        "%d lives took %d steps, and %d of them broke a promise",
        SEEDS.length, steps.get(), failures.size());
    String report = report(failures.values(), agency);
    Files.writeString(Path.of("target/lives.txt"), report);
    assertThat(report).isEmpty();
  }

  /** For each kind of failure, its seeds and its shortest story. */
  private static String report(Collection<Failure> failures, Agency agency) {
    return failures.stream()
        .collect(groupingBy(failure -> failure.broken().kind, TreeMap::new, toList()))
        .values()
        .stream()
        .map(
            same -> {
              List<Failure> byLength =
                  same.stream()
                      .sorted(comparing(failure -> failure.broken().story.length()))
                      .toList();
              int shown = Integer.getInteger("lives.show", 0);
              return "== %d lives: %s%n%s"
                  .formatted(
                      same.size(),
                      same.stream().limit(20).map(failure -> failure.life().seed()).toList(),
                      shown > 0
                          ? byLength.stream()
                              .limit(shown)
                              .map(Failure::toString)
                              .collect(joining("\n"))
                          : byLength.get(0).shortest(agency));
            })
        .collect(joining("\n"));
  }
}
