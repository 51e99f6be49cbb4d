package org.casewell.platform.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.casewell.platform.problem.Refusal;

/** The bytes of an uploaded CSV file. */
public final class CsvFile {
  public static final int MAX_BYTES = 32 << 20;
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private final byte[] bytes;

  public CsvFile(byte[] bytes) {
    this.bytes = bytes;
  }

  /** The bytes, for a route that also takes another format. */
  public InputStream content() {
    return new ByteArrayInputStream(bytes);
  }

  public int size() {
    return bytes.length;
  }

  /** The text, less the marks that editors leave in it. A workbook is refused. */
  String text() {
    String start = startOf(bytes);
    if (start.equals("504b0304") || start.equals("d0cf11e0")) {
      throw Refusal.invalid("", "is a workbook or a zip file; save the sheet as CSV");
    }
    return decode(bytes).replace("\uFEFF", "").replace("\u001A", "");
  }

  /**
   * Reads UTF-8, UTF-16 or UTF-32 with or without a mark, and otherwise Windows-1252. The mark may
   * stay in the text.
   */
  public static String decode(byte[] bytes) {
    String start = startOf(bytes);
    if (start.matches("fffe0000|..000000")) {
      return new String(bytes, Charset.forName("UTF-32LE"));
    }
    if (start.matches("0000feff|000000..")) {
      return new String(bytes, Charset.forName("UTF-32BE"));
    }
    if (start.matches("fffe.*|..00..00")) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    if (start.matches("feff.*|00..00..")) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      int mark = start.startsWith("efbbbf") ? 3 : 0;
      return new String(bytes, mark, bytes.length - mark, WINDOWS);
    }
  }

  private static String startOf(byte[] bytes) {
    return HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
  }
}
