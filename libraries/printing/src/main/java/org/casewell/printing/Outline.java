package org.casewell.printing;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Copies one glyph of a "glyf" table, without its hints and in other units. Hints fit a glyph to a
 * coarse screen's pixels, and are more than half of DejaVu's bytes. In smaller numbers, most steps
 * from one point to the next take one byte.
 */
final class Outline {
  private static final int HEADER_BYTES = 10;

  // The flags of a point. Those for y are those for x, shifted left by one.
  private static final int ON_CURVE = 0x1;
  private static final int SHORT_X = 0x2;
  private static final int REPEATED = 0x8;
  private static final int SAME_OR_POSITIVE_X = 0x10;
  private static final int OVERLAPS = 0x40;

  // The flags of one part of a glyph that is made of other glyphs, as "é" is.
  private static final int WIDE_ARGUMENTS = 0x1;
  private static final int PLACED_BY_OFFSET = 0x2;
  private static final int ONE_SCALE = 0x8;
  private static final int MORE_PARTS = 0x20;
  private static final int TWO_SCALES = 0x40;
  private static final int MATRIX = 0x80;
  private static final int HINTED = 0x100;

  private Outline() {}

  /**
   * @param scale turns a length into the new units
   * @param renumber is told of each glyph that this one is made of, and gives its new number
   */
  static byte[] copy(ByteBuffer glyph, IntUnaryOperator scale, IntUnaryOperator renumber) {
    if (glyph.limit() == 0 || glyph.getShort(0) == 0) {
      return new byte[0];
    }
    ByteBuffer copy =
        glyph.getShort(0) > 0 ? simple(glyph, scale) : composite(glyph, scale, renumber);
    for (int bound = 2; bound < HEADER_BYTES; bound += 2) {
      copy.putShort(bound, (short) scale.applyAsInt(glyph.getShort(bound)));
    }
    byte[] bytes = new byte[copy.position()];
    copy.get(0, bytes);
    return bytes;
  }

  private static ByteBuffer simple(ByteBuffer glyph, IntUnaryOperator scale) {
    int hintsAt = HEADER_BYTES + 2 * glyph.getShort(0);
    int points = glyph.getChar(hintsAt - 2) + 1;
    ByteBuffer from = glyph.duplicate().position(hintsAt + 2 + glyph.getChar(hintsAt));
    byte[] flags = new byte[points];
    for (int point = 0; point < points; ) {
      byte flag = from.get();
      int times = (flag & REPEATED) == 0 ? 1 : 1 + Byte.toUnsignedInt(from.get());
      Arrays.fill(flags, point, point + times, flag);
      point += times;
    }
    byte[] newFlags = new byte[points];
    for (int point = 0; point < points; point++) {
      newFlags[point] = (byte) (flags[point] & (ON_CURVE | OVERLAPS));
    }
    ByteBuffer copy = ByteBuffer.allocate(hintsAt + 2 + 5 * points).put(glyph.slice(0, hintsAt));
    copy.position(hintsAt + 2 + points);
    for (int axis = 0; axis < 2; axis++) {
      int place = 0;
      int newPlace = 0;
      for (int point = 0; point < points; point++) {
        place += readStep(from, flags[point] >> axis);
        int step = scale.applyAsInt(place) - newPlace;
        newPlace += step;
        newFlags[point] |= (byte) (writeStep(copy, step) << axis);
      }
    }
    return copy.put(hintsAt + 2, newFlags);
  }

  private static int readStep(ByteBuffer from, int flag) {
    boolean sameOrPositive = (flag & SAME_OR_POSITIVE_X) != 0;
    if ((flag & SHORT_X) != 0) {
      return Byte.toUnsignedInt(from.get()) * (sameOrPositive ? 1 : -1);
    }
    return sameOrPositive ? 0 : from.getShort();
  }

  /** Gives the flags that say how the step was written. */
  private static int writeStep(ByteBuffer to, int step) {
    if (step == 0) {
      return SAME_OR_POSITIVE_X;
    }
    if (Math.abs(step) > 0xFF) {
      to.putShort((short) step);
      return 0;
    }
    to.put((byte) Math.abs(step));
    return step > 0 ? SHORT_X | SAME_OR_POSITIVE_X : SHORT_X;
  }

  private static ByteBuffer composite(
      ByteBuffer glyph, IntUnaryOperator scale, IntUnaryOperator renumber) {
    ByteBuffer from = glyph.duplicate().position(HEADER_BYTES);
    ByteBuffer copy = ByteBuffer.allocate(2 * glyph.limit()).put(glyph.slice(0, HEADER_BYTES));
    int flags;
    do {
      flags = from.getChar();
      copy.putChar((char) ((flags & ~HINTED) | WIDE_ARGUMENTS));
      copy.putChar((char) renumber.applyAsInt(from.getChar()));
      boolean wide = (flags & WIDE_ARGUMENTS) != 0;
      for (int i = 0; i < 2; i++) {
        int argument = wide ? from.getShort() : from.get();
        int pointNumber = wide ? argument : argument & 0xFF;
        copy.putShort(
            (short) ((flags & PLACED_BY_OFFSET) != 0 ? scale.applyAsInt(argument) : pointNumber));
      }
      for (int i = 0; i < scaleFactors(flags); i++) {
        copy.putShort(from.getShort());
      }
    } while ((flags & MORE_PARTS) != 0);
    return copy;
  }

  private static int scaleFactors(int flags) {
    if ((flags & ONE_SCALE) != 0) {
      return 1;
    }
    if ((flags & TWO_SCALES) != 0) {
      return 2;
    }
    return (flags & MATRIX) != 0 ? 4 : 0;
  }
}
