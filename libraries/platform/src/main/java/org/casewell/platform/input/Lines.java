package org.casewell.platform.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Splits a stream into lines of bounded length, in constant memory. */
public final class Lines {
  /**
   * One line that is not blank.
   *
   * @param number counted from 1, blank lines included
   * @param text null when the line is over the limit
   */
  public record Line(long number, @Nullable String text) {}

  private final Reader reader;
  private final int maxLength;
  private final char[] buffer = new char[1 << 14];
  private int start;
  private int end;
  private long number;
  private boolean afterReturn;

  /** Reads UTF-8, or UTF-16 with a byte-order mark. Bytes that are neither become U+FFFD. */
  public Lines(InputStream in, int maxLength) throws IOException {
    var peekable = new PushbackInputStream(in, 2);
    byte[] first = peekable.readNBytes(2);
    peekable.unread(first);
    boolean utf16 = Set.of("fffe", "feff").contains(HexFormat.of().formatHex(first));
    this.reader = new InputStreamReader(peekable, utf16 ? StandardCharsets.UTF_16 : UTF_8);
    this.maxLength = maxLength;
  }

  /** Whether more can be read without waiting for the sender. */
  public boolean ready() throws IOException {
    boolean onlyTheLineFeed = afterReturn && end - start == 1 && buffer[start] == '\n';
    return (start < end && !onlyTheLineFeed) || reader.ready();
  }

  /** The next line, or null at the end. Lines end with LF, CR LF or CR. */
  public @Nullable Line next() throws IOException {
    var text = new StringBuilder();
    while (start < end || fill()) {
      char next = buffer[start++];
      boolean secondOfPair = afterReturn && next == '\n';
      afterReturn = next == '\r';
      if (next != '\n' && next != '\r') {
        if (text.length() <= maxLength && (next != '\uFEFF' || !text.isEmpty())) {
          text.append(next);
        }
      } else if (!secondOfPair) {
        Line line = finish(text);
        if (line != null) {
          return line;
        }
        text.setLength(0);
      }
    }
    return finish(text);
  }

  private @Nullable Line finish(StringBuilder text) {
    number++;
    if (text.length() > maxLength) {
      return new Line(number, null);
    }
    String line = text.toString();
    return line.isBlank() ? null : new Line(number, line);
  }

  private boolean fill() throws IOException {
    start = 0;
    end = Math.max(0, reader.read(buffer));
    return end > 0;
  }
}
