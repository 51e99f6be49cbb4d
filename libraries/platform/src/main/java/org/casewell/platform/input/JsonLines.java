package org.casewell.platform.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/** An uploaded file with one JSON value a line. */
public final class JsonLines {
  public static final String MEDIA_TYPE = "application/x-ndjson";

  private final InputStream content;

  public JsonLines(InputStream content) {
    this.content = content;
  }

  public void forEach(Consumer<Lines.Line> reader) {
    try {
      var lines = new Lines(content, JsonBodies.MAX_BYTES);
      for (Lines.Line line = lines.next(); line != null; line = lines.next()) {
        reader.accept(line);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
