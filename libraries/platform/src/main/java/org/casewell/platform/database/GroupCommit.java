package org.casewell.platform.database;

import io.quarkus.narayana.jta.QuarkusTransaction;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;

/**
 * Lets the requests that arrive during one transaction share the next, and so its round trips and
 * its wait for the disk. Nobody waits for company, and nobody is answered before the commit.
 */
public final class GroupCommit<Q, A> implements AutoCloseable {
  private static final int LARGEST_GROUP = 200;

  private record Waiting<Q, A>(Q question, CompletableFuture<A> answer) {}

  private final BlockingQueue<Waiting<Q, A>> waiting = new LinkedBlockingQueue<>();
  private final ExecutorService thread = Executors.newSingleThreadExecutor();
  private final Function<List<Q>, List<A>> work;

  /** The work gives an answer for each question, in order. It must never wait for a lock. */
  public GroupCommit(Function<List<Q>, List<A>> work) {
    this.work = work;
  }

  public A ask(Q question) {
    var answer = new CompletableFuture<A>();
    waiting.add(new Waiting<>(question, answer));
    thread.execute(this::serve);
    return answer.join();
  }

  private void serve() {
    var group = new ArrayList<Waiting<Q, A>>();
    if (waiting.drainTo(group, LARGEST_GROUP) == 0) {
      return;
    }
    try {
      List<Q> questions = group.stream().map(Waiting::question).toList();
      List<A> answers = QuarkusTransaction.requiringNew().call(() -> work.apply(questions));
      for (int i = 0; i < group.size(); i++) {
        group.get(i).answer().complete(answers.get(i));
      }
    } catch (RuntimeException | Error e) {
      group.forEach(each -> each.answer().completeExceptionally(e));
    }
  }

  @Override
  public void close() {
    thread.shutdown();
  }
}
