package org.casewell.printing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.util.BoundingBox;

/**
 * One TrueType font, read in place by any number of threads. FontBox's reader copies a whole file
 * to the heap and serves one thread at a time. The offsets here are those of the OpenType
 * specification. Measures are in thousandths of the type's size, as in PDF.
 */
final class Typeface {
  static final int UNITS_PER_EM = 1000;
  static final int NO_WIDTH = -1;

  /** The widths of the characters below this, which make up most text, are kept in an array. */
  private static final int COMMON_CHARACTERS = 0x100;

  private static final String DAMAGED = "is damaged, or is not a font";
  private static final int REGULAR_WEIGHT = 400;
  private static final int POSTSCRIPT_NAME = 6;

  private final Map<String, ByteBuffer> tables = new HashMap<>();
  private final ByteBuffer head;
  private final ByteBuffer horizontalHeader;
  private final ByteBuffer metrics;
  private final ByteBuffer locations;
  private final ByteBuffer outlines;
  private final ByteBuffer profile;
  private final CharacterMap characters;
  private final String name;

  /** 0 until it is looked up. Two threads that race to fill a place write the same width. */
  private final int[] commonWidths = new int[COMMON_CHARACTERS];

  /** The font of a .ttf file, or all the fonts of a .ttc collection. */
  static List<Typeface> allIn(ByteBuffer file) throws UnusableFont {
    try {
      if (!text(file, 0, 4).equals("ttcf")) {
        return List.of(new Typeface(file, 0));
      }
      var faces = new ArrayList<Typeface>();
      for (int i = 0; i < file.getInt(8); i++) {
        faces.add(new Typeface(file, file.getInt(12 + 4 * i)));
      }
      return faces;
    } catch (IndexOutOfBoundsException e) {
      throw new UnusableFont(DAMAGED);
    }
  }

  private Typeface(ByteBuffer file, int start) throws UnusableFont {
    if (text(file, start, 4).equals("OTTO")) {
      throw new UnusableFont("has PostScript (CFF) outlines, and only TrueType can be embedded");
    }
    if (file.getInt(start) != 0x10000 && !text(file, start, 4).equals("true")) {
      throw new UnusableFont("is not a TrueType font");
    }
    for (int i = 0; i < file.getChar(start + 4); i++) {
      int at = start + 12 + 16 * i;
      tables.put(text(file, at, 4), file.slice(file.getInt(at + 8), file.getInt(at + 12)));
    }
    outlines = table("glyf", 0);
    head = table("head", FontSubset.HEAD_BYTES);
    horizontalHeader = table("hhea", FontSubset.HHEA_BYTES);
    profile = table("maxp", FontSubset.MAXP_BYTES);
    metrics = table("hmtx", 4);
    locations = table("loca", 4);
    characters = new CharacterMap(table("cmap", 4));
    name = postScriptName(table("name", 6));
    ByteBuffer windows = tables.get("OS/2");
    if (windows != null && forbidsEmbedding(windows.getChar(8))) {
      throw new UnusableFont("has a license flag that forbids embedding a part of it");
    }
    if (head.getChar(18) == 0) {
      throw new UnusableFont(DAMAGED);
    }
  }

  String name() {
    return name;
  }

  int glyphCount() {
    return profile.getChar(4);
  }

  /** How far the font is from upright type of regular weight, which is 0. */
  int distanceFromRegular() {
    ByteBuffer windows = tables.get("OS/2");
    int weight = windows == null ? REGULAR_WEIGHT : windows.getChar(4);
    boolean italic = (head.getChar(44) & 2) != 0;
    return Math.abs(weight - REGULAR_WEIGHT) + (italic ? 1000 : 0);
  }

  int glyphOf(int character) {
    return characters.glyphOf(character);
  }

  boolean has(int character) {
    return widthOf(character) != NO_WIDTH;
  }

  /** {@link #NO_WIDTH} if the font cannot print the character. */
  int widthOf(int character) {
    if (character >= COMMON_CHARACTERS) {
      return lookUpWidth(character);
    }
    if (commonWidths[character] == 0) {
      commonWidths[character] = lookUpWidth(character);
    }
    return commonWidths[character];
  }

  /** The last advance in the table holds for all later glyphs. */
  int advanceOf(int glyph) {
    return rounded(metrics.getChar(4 * Math.min(glyph, advanceCount() - 1)));
  }

  int leftBearingOf(int glyph) {
    int advances = advanceCount();
    return rounded(metrics.getShort(glyph < advances ? 4 * glyph + 2 : 2 * (advances + glyph)));
  }

  ByteBuffer outlineOf(int glyph) {
    int start = locationOf(glyph);
    return outlines.slice(start, locationOf(glyph + 1) - start);
  }

  BoundingBox bounds() {
    return new BoundingBox(
        scaled(head.getShort(36)),
        scaled(head.getShort(38)),
        scaled(head.getShort(40)),
        scaled(head.getShort(42)));
  }

  float ascent() {
    return scaled(horizontalHeader.getShort(4));
  }

  float descent() {
    return scaled(horizontalHeader.getShort(6));
  }

  /** A copy of the start of a table that every usable font has. */
  ByteBuffer copyOf(String table, int bytes) {
    return ByteBuffer.allocate(bytes).put(0, requireNonNull(tables.get(table)), 0, bytes);
  }

  /** A damaged glyph counts as missing, so that it cannot stop a document from being printed. */
  private int lookUpWidth(int character) {
    try {
      int glyph = glyphOf(character);
      boolean prints =
          glyph > 0
              && (new FontSubset(this, List.of(glyph)).hasInk()
                  || !Character.isLetterOrDigit(character));
      return prints ? advanceOf(glyph) : NO_WIDTH;
    } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
      return NO_WIDTH;
    }
  }

  private int advanceCount() {
    return horizontalHeader.getChar(34);
  }

  private int locationOf(int glyph) {
    return head.getShort(50) == 0 ? 2 * locations.getChar(2 * glyph) : locations.getInt(4 * glyph);
  }

  /** Turns a length in the font's own units into thousandths. */
  int rounded(int units) {
    return Math.round(scaled(units));
  }

  private float scaled(int units) {
    return units * ((float) UNITS_PER_EM / head.getChar(18));
  }

  private ByteBuffer table(String tag, int leastBytes) throws UnusableFont {
    ByteBuffer table = tables.get(tag);
    if (table == null || table.limit() < leastBytes) {
      throw new UnusableFont("lacks the TrueType table '" + tag + "'");
    }
    return table;
  }

  /** The "fsType" flags: a restricted license, no subsetting, or bitmaps only. */
  private static boolean forbidsEmbedding(int flags) {
    return (flags & 0xF) == 2 || (flags & 0x300) != 0;
  }

  /** The name is ASCII in one or two bytes a character, so dropping all else reads both. */
  private static String postScriptName(ByteBuffer names) {
    for (int i = 0; i < names.getChar(2); i++) {
      int at = 6 + 12 * i;
      if (names.getChar(at + 6) == POSTSCRIPT_NAME) {
        return text(names, names.getChar(4) + names.getChar(at + 10), names.getChar(at + 8))
            .replaceAll("[^\\w-]", "");
      }
    }
    return "Unnamed";
  }

  private static String text(ByteBuffer bytes, int start, int length) {
    return ISO_8859_1.decode(bytes.slice(start, length)).toString();
  }
}
