package org.casewell.printing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphDescription;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** FontBox reads both the whole font and the subset, and must find the same glyphs. */
class FontSubsetTest {
  private static final double SCALE = 1000.0 / 2048;

  @ParameterizedTest
  @ValueSource(strings = {"DejaVuSans.ttf", "DejaVuSans-Bold.ttf"})
  void everyGlyphKeepsItsShapeAndItsWidth(String name) throws IOException {
    byte[] file;
    try (InputStream in =
        getClass().getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + name)) {
      file = in.readAllBytes();
    }
    Typeface face = Typeface.allIn(ByteBuffer.wrap(file)).get(0);
    List<Integer> all = IntStream.range(0, face.glyphCount()).boxed().toList();

    try (TrueTypeFont whole = read(file);
        TrueTypeFont subset = read(new FontSubset(face, all).file())) {
      CmapLookup characters = whole.getUnicodeCmapLookup();
      assertThat(
              IntStream.range(0, 0x20000).filter(c -> face.glyphOf(c) != characters.getGlyphId(c)))
          .isEmpty();
      for (int glyph = 1; glyph < all.size(); glyph++) {
        assertThat((long) subset.getAdvanceWidth(glyph))
            .isEqualTo(Math.round(whole.getAdvanceWidth(glyph) * SCALE));
        // A point, the glyph's left edge, its bearing and each part's offset are each rounded, by
        // up to half a thousandth of an em.
        assertThat(greatestShift(outline(whole, glyph), outline(subset, glyph)))
            .as("glyph %d", glyph)
            .isLessThanOrEqualTo(outline(whole, glyph).isComposite() ? 2.5 : 1.5);
      }
    }
  }

  private static double greatestShift(GlyphDescription before, GlyphDescription after) {
    assertThat(after.getPointCount()).isEqualTo(before.getPointCount());
    double shift = 0;
    for (int point = 0; point < before.getPointCount(); point++) {
      if ((before.getFlags(point) & 1) != (after.getFlags(point) & 1)) {
        return Double.POSITIVE_INFINITY;
      }
      shift =
          Math.max(
              shift, Math.abs(before.getXCoordinate(point) * SCALE - after.getXCoordinate(point)));
      shift =
          Math.max(
              shift, Math.abs(before.getYCoordinate(point) * SCALE - after.getYCoordinate(point)));
    }
    return shift;
  }

  private static GlyphDescription outline(TrueTypeFont font, int glyph) throws IOException {
    return font.getGlyph().getGlyph(glyph).getDescription();
  }

  private static TrueTypeFont read(byte[] file) throws IOException {
    return new TTFParser(true).parseEmbedded(new ByteArrayInputStream(file));
  }
}
