package org.casewell.printing;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;

/**
 * A made-up TrueType font that draws a square for each of its characters, so that tests need no
 * font of the machine's. Its em has 2,000 units.
 *
 * @param license the "fsType" flags
 * @param points how many points the square claims to have. Any number but 4 damages it.
 */
record SquareFont(String name, String characters, int advance, int license, int points) {
  SquareFont(String name, String characters, int advance) {
    this(name, characters, advance, 0, 4);
  }

  byte[] file() {
    var file = ByteBuffer.allocate(2000);
    writeTo(file);
    return file.array();
  }

  static byte[] collection(SquareFont... fonts) {
    var file = ByteBuffer.allocate(2000 * fonts.length);
    file.put("ttcf".getBytes(US_ASCII)).putInt(0x10000).putInt(fonts.length);
    file.position(12 + 4 * fonts.length);
    for (int i = 0; i < fonts.length; i++) {
      file.putInt(12 + 4 * i, file.position());
      fonts[i].writeTo(file);
    }
    return file.array();
  }

  private void writeTo(ByteBuffer file) {
    Map<String, byte[]> tables = tables();
    int at = file.position() + 12 + 16 * tables.size();
    file.put(words(1, 0, tables.size(), 0, 0, 0));
    for (Map.Entry<String, byte[]> table : tables.entrySet()) {
      file.put(table.getKey().getBytes(US_ASCII)).putInt(0).putInt(at);
      file.putInt(table.getValue().length).put(at, table.getValue());
      at += table.getValue().length;
    }
    file.position(at);
  }

  private Map<String, byte[]> tables() {
    int[] sorted = characters.codePoints().sorted().toArray();
    var map = ByteBuffer.allocate(28 + 12 * sorted.length);
    map.put(words(0, 1, 3, 10, 0, 12, 12, 0)).putInt(16 + 12 * sorted.length).putInt(0);
    map.putInt(sorted.length);
    for (int character : sorted) {
      map.putInt(character).putInt(character).putInt(1);
    }
    byte[] spelled = name.getBytes(UTF_16BE);
    var names = ByteBuffer.allocate(18 + spelled.length);
    names.put(words(0, 1, 18, 3, 1, 0x409, 6, spelled.length, 0)).put(spelled);
    byte[] square =
        words(1, 0, 0, 1400, 1400, points - 1, 0, 0x101, 0x101, 0, 0, 1400, 0, 0, 1400, 0, -1400);
    var head = ByteBuffer.allocate(54).put(words(1, 0, 1, 0, 0, 0, 0x5F0F, 0x3CF5, 0, 2000));
    // Far taller than DejaVu Sans.
    head.put(36, words(0, -3000, 1400, 6000));
    return new TreeMap<>(
        Map.of(
            "OS/2", words(0, 0, 400, 5, license),
            "cmap", map.array(),
            "glyf", square,
            "head", head.array(),
            "hhea", words(1, 0, 6000, -3000, 0, advance, 0, 0, 1400, 1, 0, 0, 0, 0, 0, 0, 0, 1),
            "hmtx", words(advance, 0, 0),
            "loca", words(0, 0, square.length / 2),
            "maxp", words(1, 0, 2, 4, 1, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0),
            "name", names.array()));
  }

  private static byte[] words(int... values) {
    var bytes = ByteBuffer.allocate(2 * values.length);
    for (int value : values) {
      bytes.putShort((short) value);
    }
    return bytes.array();
  }
}
