package org.casewell.printing;

import java.nio.ByteBuffer;
import java.util.function.IntUnaryOperator;

/** A font's "cmap" table, which gives the glyph of each Unicode character. Glyph 0 means none. */
final class CharacterMap {
  private static final int BASIC_PLANE_FORMAT = 4;
  private static final int ALL_PLANES_FORMAT = 12;

  private final ByteBuffer map;

  CharacterMap(ByteBuffer table) throws UnusableFont {
    ByteBuffer best = null;
    for (int i = 0; i < table.getChar(2); i++) {
      int platform = table.getChar(4 + 8 * i);
      int encoding = table.getChar(6 + 8 * i);
      int start = table.getInt(8 + 8 * i);
      boolean unicode = platform == 0 || (platform == 3 && (encoding == 1 || encoding == 10));
      int format = table.getChar(start);
      if (unicode
          && (format == ALL_PLANES_FORMAT || (format == BASIC_PLANE_FORMAT && best == null))) {
        best = table.slice(start, table.limit() - start);
      }
    }
    if (best == null) {
      throw new UnusableFont("has no table of Unicode characters");
    }
    map = best;
  }

  int glyphOf(int character) {
    return map.getChar(0) == ALL_PLANES_FORMAT ? inGroups(character) : inSegments(character);
  }

  private int inGroups(int character) {
    int groups = map.getInt(12);
    int group = firstEndingAtOrAfter(character, groups, i -> map.getInt(20 + 12 * i));
    if (group == groups) {
      return 0;
    }
    int first = map.getInt(16 + 12 * group);
    return character < first ? 0 : map.getInt(24 + 12 * group) + character - first;
  }

  /** Four arrays follow each other: last characters, first characters, deltas and offsets. */
  private int inSegments(int character) {
    int arrayBytes = map.getChar(6);
    int segments = arrayBytes / 2;
    int segment = firstEndingAtOrAfter(character, segments, i -> map.getChar(14 + 2 * i));
    int firstAt = 16 + arrayBytes + 2 * segment;
    if (segment == segments || character < map.getChar(firstAt)) {
      return 0;
    }
    int delta = map.getChar(firstAt + arrayBytes);
    int offsetAt = firstAt + 2 * arrayBytes;
    int offset = map.getChar(offsetAt);
    if (offset == 0) {
      return (character + delta) & 0xFFFF;
    }
    int glyph = map.getChar(offsetAt + offset + 2 * (character - map.getChar(firstAt)));
    return glyph == 0 ? 0 : (glyph + delta) & 0xFFFF;
  }

  private static int firstEndingAtOrAfter(int character, int ranges, IntUnaryOperator lastOf) {
    int low = 0;
    int high = ranges;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (lastOf.applyAsInt(middle) < character) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
