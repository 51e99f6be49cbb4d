package org.casewell.platform.input;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.casewell.platform.problem.Refusal;

/**
 * Lets only as many large files into memory at once as the heap has room for. A request keeps its
 * place until it ends.
 */
@RequestScoped
public class LargeUpload {

  private static final int SMALL_BYTES = 256 << 10;

  /** What a file at the limit of size and rows takes while it is judged. */
  private static final long HEAP_EACH = 400L << 20;

  private static final Duration PATIENCE = Duration.ofSeconds(20);
  private static final Semaphore PLACES =
      new Semaphore((int) Math.max(1, Runtime.getRuntime().maxMemory() / HEAP_EACH), true);

  private boolean placed;

  /** The same body, once there is room for it. */
  public InputStream admit(InputStream body) throws IOException {
    byte[] start = body.readNBytes(SMALL_BYTES);
    if (start.length == SMALL_BYTES) {
      takePlace();
    }
    return new SequenceInputStream(new ByteArrayInputStream(start), body);
  }

  private void takePlace() {
    try {
      placed = PLACES.tryAcquire(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (!placed) {
      throw Refusal.tooMany("Other large files are being imported. Send this one again.", PATIENCE);
    }
  }

  @PreDestroy
  void leave() {
    if (placed) {
      PLACES.release();
    }
  }
}
