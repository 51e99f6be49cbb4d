package org.casewell.platform.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** Writes CSV in UTF-8 whose cells a spreadsheet cannot take for formulas. */
public final class CsvWriter implements Closeable {
  public static final String MEDIA_TYPE = "text/csv";

  /** Also after a separator, where a spreadsheet that splits on semicolons would start a cell. */
  private static final Pattern FORMULA =
      Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\\u00A0\"]*[=+\\-@\\uFF1D\\uFF0B\\uFF0D\\uFF20])");

  private final CSVPrinter printer;

  public CsvWriter(OutputStream out, String... header) throws IOException {
    printer =
        new CSVPrinter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)), CSVFormat.RFC4180);
    printer.printRecord(List.of(header));
  }

  /** An answer that a browser saves under this name. */
  public static Response download(String name, StreamingOutput content) {
    return Response.ok(content, MEDIA_TYPE + ";charset=UTF-8")
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + ".csv\"")
        .build();
  }

  /** Text that starts like a formula gets an apostrophe before it. Numbers stay numbers. */
  public void row(@Nullable Object... cells) {
    try {
      printer.printRecord(
          Arrays.stream(cells)
              .map(
                  cell ->
                      cell instanceof String text ? FORMULA.matcher(text).replaceAll("$1'") : cell)
              .toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    printer.flush();
  }
}
