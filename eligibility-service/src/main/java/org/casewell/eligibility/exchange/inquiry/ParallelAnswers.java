package org.casewell.eligibility.exchange.inquiry;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.casewell.platform.input.JsonBodies;
import org.casewell.platform.input.Lines;

/**
 * Answers the lines of one request on several threads, and writes the answers in the order of the
 * lines. Threads take lines in groups, since handing over one line costs about as much as answering
 * it. Reading stays only a few groups ahead of writing, so memory does not grow with the request.
 */
final class ParallelAnswers {

  /** Sizes are in characters of the request. A group is about twenty households. */
  private static final int GROUP_SIZE = 8 * 1024;

  /** What a shorter line counts as, because its answer is not short. */
  private static final int LEAST_LINE_SIZE = 256;

  private static final int GROUPS_A_THREAD = 4;

  private record StartedGroup(Future<byte[]> answers, int size) {}

  private final ExecutorService threads;
  private final int mostStarted;
  private final Function<List<Lines.Line>, byte[]> answerGroup;
  private final OutputStream answers;

  private final Queue<StartedGroup> started = new ArrayDeque<>();
  private int startedSize;
  private List<Lines.Line> group = new ArrayList<>();
  private int groupSize;
  private boolean unflushed;

  ParallelAnswers(
      ExecutorService threads,
      int threadCount,
      Function<List<Lines.Line>, byte[]> answerGroup,
      OutputStream answers) {
    this.threads = threads;
    this.mostStarted = threadCount * GROUPS_A_THREAD * GROUP_SIZE;
    this.answerGroup = answerGroup;
    this.answers = answers;
  }

  void answerAll(InputStream requests) throws IOException {
    try {
      var lines = new Lines(answeringBeforeEachWait(requests), JsonBodies.MAX_BYTES);
      for (Lines.Line line = lines.next(); line != null; line = lines.next()) {
        add(line);
      }
      catchUp();
    } finally {
      started.forEach(unwanted -> unwanted.answers().cancel(false));
    }
  }

  /** A client may be waiting for its answers before it sends more, even in the middle of a line. */
  private InputStream answeringBeforeEachWait(InputStream requests) {
    return new FilterInputStream(requests) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        if (available() == 0) {
          catchUp();
        }
        return super.read(buffer, offset, length);
      }
    };
  }

  private void add(Lines.Line line) throws IOException {
    String text = line.text();
    group.add(line);
    groupSize += Math.max(LEAST_LINE_SIZE, text == null ? 0 : text.length());
    if (groupSize >= GROUP_SIZE) {
      startGroup();
    }
    while (startedSize > mostStarted) {
      writeOldest();
    }
  }

  /** Sends the answer to every line that has been read. */
  private void catchUp() throws IOException {
    if (!group.isEmpty()) {
      startGroup();
    }
    while (!started.isEmpty()) {
      writeOldest();
    }
    if (unflushed) {
      answers.flush();
      unflushed = false;
    }
  }

  private void startGroup() {
    List<Lines.Line> lines = group;
    started.add(new StartedGroup(threads.submit(() -> answerGroup.apply(lines)), groupSize));
    startedSize += groupSize;
    group = new ArrayList<>();
    groupSize = 0;
  }

  private void writeOldest() throws IOException {
    StartedGroup oldest = started.remove();
    startedSize -= oldest.size();
    try {
      answers.write(oldest.answers().get());
      unflushed = true;
    } catch (ExecutionException e) {
      throw new IllegalStateException("A line could not be answered", e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }
}
