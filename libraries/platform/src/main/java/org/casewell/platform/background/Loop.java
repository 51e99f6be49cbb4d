package org.casewell.platform.background;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** A background thread that repeats one step until shutdown, and rides out failures. */
public final class Loop {
  private static final Logger LOG = Logger.getLogger(Loop.class);
  private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(1);

  /** One round of work. */
  public interface Step {
    void run() throws Exception;
  }

  private final String name;
  private final Thread thread;
  private final CountDownLatch stopping = new CountDownLatch(1);
  private volatile long lastTried = System.nanoTime();
  private volatile long lastSucceeded = System.nanoTime();

  /** {@code release} frees the step's resources after a failure and at the end. */
  public Loop(String name, Step step, Runnable release) {
    this.name = name;
    thread = new Thread(() -> repeat(step, release), name);
    thread.setDaemon(true);
  }

  public void start() {
    thread.start();
  }

  public void stop() throws InterruptedException {
    stopping.countDown();
    thread.join(Duration.ofSeconds(5).toMillis());
  }

  String name() {
    return name;
  }

  Duration sinceSuccess() {
    return Duration.ofNanos(System.nanoTime() - lastSucceeded);
  }

  /** Whether the thread has ended unasked, or has been inside one step for this long. */
  boolean isDead(Duration longestStep) {
    return stopping.getCount() > 0
        && (thread.getState() == Thread.State.TERMINATED
            || System.nanoTime() - lastTried > longestStep.toNanos());
  }

  /** An {@link Error}, such as running out of memory, is ridden out too. */
  private void repeat(Step step, Runnable release) {
    boolean failing = false;
    try {
      while (!stopping.await(failing ? PAUSE_AFTER_FAILURE.toMillis() : 0, TimeUnit.MILLISECONDS)) {
        lastTried = System.nanoTime();
        try {
          if (failing) {
            release.run();
          }
          step.run();
          lastSucceeded = System.nanoTime();
          failing = false;
        } catch (Exception | Error e) {
          if (!failing) {
            LOG.warnf("The %s will keep trying: %s", name, e);
          }
          failing = true;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      release.run();
    }
  }
}
