package org.casewell.eligibility.exchange.inquiry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.casewell.platform.input.Lines;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Here the answer to a line is its number. */
class ParallelAnswersTest {

  private final ExecutorService threads = Executors.newFixedThreadPool(2);
  private final ByteArrayOutputStream received = new ByteArrayOutputStream();

  @AfterEach
  void stopThreads() {
    threads.shutdown();
  }

  @Test
  void answersKeepTheirOrderWhenALaterLineIsFinishedFirst() throws IOException {
    var laterLineDone = new CompletableFuture<Boolean>().orTimeout(1, TimeUnit.MINUTES);

    new ParallelAnswers(
            threads,
            2,
            lines -> {
              if (lines.get(0).number() == 1) {
                laterLineDone.join();
              } else if (lines.get(0).number() > 50) {
                laterLineDone.complete(true);
              }
              return numbers(lines);
            },
            received)
        .answerAll(file("x\n".repeat(1000)));

    assertThat(received.toString(UTF_8))
        .isEqualTo(
            IntStream.rangeClosed(1, 1000).mapToObj(number -> number + "\n").collect(joining()));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 400, 200_000})
  void readingStaysCloseAheadOfWriting(int lineLength) throws IOException {
    int lineSize = lineLength + 1;
    int lineCount = 2_000_000 / lineSize;
    ByteArrayInputStream requests = file(("x".repeat(lineLength) + "\n").repeat(lineCount));
    var unread = new ArrayList<Integer>();
    var stalledClient =
        new OutputStream() {
          @Override
          public void write(int first) throws IOException {
            unread.add(requests.available());
            throw new IOException("gone");
          }
        };

    assertThatThrownBy(
            () ->
                new ParallelAnswers(threads, 2, ParallelAnswersTest::numbers, stalledClient)
                    .answerAll(requests))
        .hasMessage("gone");

    assertThat(lineCount * lineSize - unread.get(0)).isLessThan(100_000 + lineSize);
  }

  @Test
  void everyWholeLineIsAnsweredBeforeTheSenderIsWaitedFor() throws IOException {
    var pieces =
        new ArrayDeque<>(List.of("first\n", "second\r\n\r\n", "fourth\nhalf of the fi", "fth\n"));
    var receivedAtEachWait = new ArrayList<String>();
    var slowClient =
        new InputStream() {
          private ByteArrayInputStream piece = file(pieces.remove());

          @Override
          public int available() {
            return piece.available();
          }

          @Override
          public int read() {
            throw new UnsupportedOperationException();
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            if (available() == 0) {
              receivedAtEachWait.add(received.toString(UTF_8));
              piece = file(pieces.isEmpty() ? "" : pieces.remove());
            }
            return piece.read(buffer, offset, length);
          }
        };

    new ParallelAnswers(
            threads, 2, ParallelAnswersTest::numbers, new BufferedOutputStream(received))
        .answerAll(slowClient);

    assertThat(receivedAtEachWait).startsWith("1\n", "1\n2\n", "1\n2\n4\n", "1\n2\n4\n5\n");
  }

  @Test
  void aFailureOnAThreadEndsTheRequest() {
    var failing =
        new ParallelAnswers(
            threads,
            2,
            lines -> {
              throw new ArithmeticException();
            },
            received);

    assertThatThrownBy(() -> failing.answerAll(file("x\n")))
        .hasCauseInstanceOf(ArithmeticException.class);
  }

  private static ByteArrayInputStream file(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  private static byte[] numbers(List<Lines.Line> lines) {
    return lines.stream().map(line -> line.number() + "\n").collect(joining()).getBytes(UTF_8);
  }
}
