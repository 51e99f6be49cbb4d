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

  private final Thread thread;
  private final CountDownLatch stopping = new CountDownLatch(1);

  /** {@code release} frees the step's resources after a failure and at the end. */
  public Loop(String name, Step step, Runnable release) {
    thread = new Thread(() -> repeat(name, step, release), name);
    thread.setDaemon(true);
  }

  public void start() {
    thread.start();
  }

  public void stop() throws InterruptedException {
    stopping.countDown();
    thread.join(Duration.ofSeconds(5).toMillis());
  }

  private void repeat(String name, Step step, Runnable release) {
    boolean failing = false;
    try {
      while (!stopping.await(failing ? PAUSE_AFTER_FAILURE.toMillis() : 0, TimeUnit.MILLISECONDS)) {
        try {
          step.run();
          failing = false;
        } catch (Exception e) {
          if (!failing) {
            LOG.warnf("The %s will keep trying: %s", name, e);
          }
          failing = true;
          release.run();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      release.run();
    }
  }
}
