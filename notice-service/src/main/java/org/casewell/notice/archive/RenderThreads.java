package org.casewell.notice.archive;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayDeque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Works through many letters on every core, a few letters to a transaction. Little is held in
 * memory, and no letter stays locked for long while its case's events wait.
 */
@Singleton
class RenderThreads {
  static final int LETTERS_A_PART = 25;
  private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

  private final ExecutorService threads =
      Executors.newFixedThreadPool(THREADS, work -> new Thread(work, "render letters"));

  /**
   * The caller must hold no lock on the letters. Only a few parts are queued at a time, so that a
   * second caller does not wait for the whole of the first one's work.
   */
  void inParts(List<NoticeId> ids, Consumer<List<NoticeId>> work) {
    var queued = new ArrayDeque<CompletableFuture<Void>>();
    try {
      for (int from = 0; from < ids.size(); from += LETTERS_A_PART) {
        List<NoticeId> part = ids.subList(from, Math.min(from + LETTERS_A_PART, ids.size()));
        if (queued.size() == 2 * THREADS) {
          queued.remove().join();
        }
        queued.add(
            CompletableFuture.runAsync(
                () -> QuarkusTransaction.requiringNew().run(() -> work.accept(part)), threads));
      }
      queued.forEach(CompletableFuture::join);
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** The parts that are queued finish while the service can still render them. */
  void stop(@Observes ShutdownEvent event) throws InterruptedException {
    threads.shutdown();
    threads.awaitTermination(10, TimeUnit.SECONDS);
  }
}
