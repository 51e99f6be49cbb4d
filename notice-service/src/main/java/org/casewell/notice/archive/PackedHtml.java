package org.casewell.notice.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;

/**
 * Compresses a letter's HTML for storage, to less than half of what PostgreSQL would make of it.
 * The dictionary holds the style sheet and markup that all letters share. Stored letters cannot be
 * read without it, so it must never be edited, even when the template changes.
 */
final class PackedHtml {
  private static final byte[] DICTIONARY = dictionary();

  private PackedHtml() {}

  static byte[] pack(String html) {
    var deflater = new Deflater();
    deflater.setDictionary(DICTIONARY);
    var packed = new ByteArrayOutputStream();
    try (var out = new DeflaterOutputStream(packed, deflater)) {
      out.write(html.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  static String unpack(byte[] packed) {
    var inflater = new Inflater();
    inflater.setInput(packed);
    var html = new ByteArrayOutputStream();
    var buffer = new byte[8192];
    try {
      while (!inflater.finished()) {
        int length = inflater.inflate(buffer);
        html.write(buffer, 0, length);
        if (inflater.needsDictionary()) {
          inflater.setDictionary(DICTIONARY);
        } else if (length == 0 && !inflater.finished()) {
          throw new DataFormatException("It ends too soon.");
        }
      }
    } catch (DataFormatException e) {
      throw new IllegalStateException("A letter's stored HTML is damaged", e);
    } finally {
      inflater.end();
    }
    return html.toString(UTF_8);
  }

  private static byte[] dictionary() {
    try (InputStream in =
        requireNonNull(PackedHtml.class.getResourceAsStream("/html-dictionary.bin"))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
