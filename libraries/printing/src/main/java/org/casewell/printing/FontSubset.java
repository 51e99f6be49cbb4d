package org.casewell.printing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Some glyphs of a font, as a TrueType file with only the six tables that PDF needs. */
final class FontSubset {
  static final int HEAD_BYTES = 54;
  static final int HHEA_BYTES = 36;
  static final int MAXP_BYTES = 32;

  private static final int WHOLE_FILE_CHECKSUM = 0xB1B0AFBA;

  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed as a whole.
  private record Glyph(byte[] outline, int advance, int leftBearing) {}

  private static final Glyph BLANK = new Glyph(new byte[0], 0, 0);

  private final Typeface face;
  private final List<Glyph> glyphs = new ArrayList<>();

  /** Each glyph is numbered by its place in the list, and a 0 leaves that place blank. */
  FontSubset(Typeface face, List<Integer> wanted) {
    this.face = face;
    var numbers = new ArrayList<>(wanted);
    for (int i = 0; i < numbers.size(); i++) {
      int glyph = numbers.get(i);
      glyphs.add(
          glyph == 0
              ? BLANK
              : new Glyph(
                  Outline.copy(
                      face.outlineOf(glyph), face::rounded, part -> placeOf(part, numbers)),
                  face.advanceOf(glyph),
                  face.leftBearingOf(glyph)));
    }
  }

  private static int placeOf(int part, List<Integer> numbers) {
    if (!numbers.contains(part)) {
      numbers.add(part);
    }
    return numbers.indexOf(part);
  }

  boolean hasInk() {
    return glyphs.stream().anyMatch(glyph -> glyph.outline().length > 0);
  }

  byte[] file() {
    int count = glyphs.size();
    int outlineBytes = glyphs.stream().mapToInt(glyph -> padded(glyph.outline().length, 2)).sum();
    boolean longLocations = outlineBytes / 2 > Character.MAX_VALUE;
    var outlines = ByteBuffer.allocate(outlineBytes);
    var locations = ByteBuffer.allocate((count + 1) * (longLocations ? 4 : 2));
    var metrics = ByteBuffer.allocate(4 * count);
    int end = 0;
    for (int i = 0; i < count; i++) {
      Glyph glyph = glyphs.get(i);
      metrics.putChar((char) glyph.advance()).putShort((short) glyph.leftBearing());
      outlines.put(end, glyph.outline());
      end += padded(glyph.outline().length, 2);
      if (longLocations) {
        locations.putInt(4 * (i + 1), end);
      } else {
        locations.putChar(2 * (i + 1), (char) (end / 2));
      }
    }
    // In order: the font's bounds, the file's checksum, the units and the size of a location.
    ByteBuffer head =
        rescaled(face.copyOf("head", HEAD_BYTES), 36, 44)
            .putInt(8, 0)
            .putChar(18, (char) Typeface.UNITS_PER_EM)
            .putChar(50, (char) (longLocations ? 1 : 0));
    return assemble(
        new TreeMap<>(
            Map.of(
                "glyf", outlines,
                "head", head,
                "hhea", rescaled(face.copyOf("hhea", HHEA_BYTES), 4, 18).putChar(34, (char) count),
                "hmtx", metrics,
                "loca", locations,
                "maxp", face.copyOf("maxp", MAXP_BYTES).putChar(4, (char) count))));
  }

  private ByteBuffer rescaled(ByteBuffer table, int start, int end) {
    for (int at = start; at < end; at += 2) {
      table.putShort(at, (short) face.rounded(table.getShort(at)));
    }
    return table;
  }

  private static byte[] assemble(Map<String, ByteBuffer> tables) {
    int at = 12 + 16 * tables.size();
    var file =
        ByteBuffer.allocate(
            at + tables.values().stream().mapToInt(table -> padded(table.limit(), 4)).sum());
    int searched = Integer.highestOneBit(tables.size());
    file.putInt(0x10000)
        .putChar((char) tables.size())
        .putChar((char) (16 * searched))
        .putChar((char) Integer.numberOfTrailingZeros(searched))
        .putChar((char) (16 * (tables.size() - searched)));
    int headAt = 0;
    for (Map.Entry<String, ByteBuffer> table : tables.entrySet()) {
      byte[] bytes = table.getValue().array();
      int end = at + padded(bytes.length, 4);
      file.put(at, bytes);
      file.put(table.getKey().getBytes(US_ASCII));
      file.putInt(checksum(file, at, end)).putInt(at).putInt(bytes.length);
      if (table.getKey().equals("head")) {
        headAt = at;
      }
      at = end;
    }
    return file.putInt(headAt + 8, WHOLE_FILE_CHECKSUM - checksum(file, 0, at)).array();
  }

  private static int checksum(ByteBuffer file, int start, int end) {
    int sum = 0;
    for (int at = start; at < end; at += 4) {
      sum += file.getInt(at);
    }
    return sum;
  }

  private static int padded(int bytes, int multiple) {
    return (bytes + multiple - 1) / multiple * multiple;
  }
}
