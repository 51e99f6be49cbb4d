package org.casewell.printing;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.apache.fontbox.util.BoundingBox;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;

/**
 * A typeface as one document uses it. {@link #subset} embeds just the glyphs that were drawn.
 * PDFBox's own PDType0Font measures all of a font's glyphs for each document, and embeds hints.
 */
final class EmbeddedFont extends PDFont {
  private static final int SYMBOLIC = 4;

  private final Typeface face;
  private final boolean setsLineHeight;
  private final PDFontDescriptor descriptor = new PDFontDescriptor(Cos.ofType(COSName.FONT_DESC));
  private final CharacterCodes codes;
  private final BitSet usedCodes = new BitSet();
  private final Map<Integer, byte[]> encoded = new HashMap<>();

  /** A fallback font does not set the height of lines, or one name would move a whole letter. */
  EmbeddedFont(Typeface face, CharacterCodes codes, boolean setsLineHeight) {
    super(Cos.ofType(COSName.FONT));
    this.face = face;
    this.codes = codes;
    this.setsLineHeight = setsLineHeight;
    descriptor.setFontBoundingBox(new PDRectangle(face.bounds()));
    descriptor.setAscent(face.ascent());
    descriptor.setDescent(face.descent());
  }

  /** The six capitals and the plus sign that begin a subset's name (ISO 32000-1, 9.6.4). */
  static String subsetTag(int number) {
    var tag = new StringBuilder();
    for (long rest = Integer.toUnsignedLong(number); tag.length() < 6; rest /= 26) {
      tag.append((char) ('A' + rest % 26));
    }
    return tag + "+";
  }

  /** The layout tries the next font when this throws IllegalArgumentException. */
  @Override
  public float getStringWidth(String text) {
    int sum = 0;
    for (int i = 0; i < text.length(); ) {
      int character = text.codePointAt(i);
      int width = face.widthOf(character);
      if (width == Typeface.NO_WIDTH) {
        throw new IllegalArgumentException(face.name() + " lacks a character");
      }
      sum += width;
      i += Character.charCount(character);
    }
    return sum;
  }

  @Override
  protected byte[] encode(int character) {
    return encoded.computeIfAbsent(character, this::firstUse);
  }

  private byte[] firstUse(int character) {
    int code = codes.codeOf(character);
    usedCodes.set(code);
    return new byte[] {(byte) (code >> 8), (byte) code};
  }

  /** Completes the font's dictionary, once all text has been drawn. */
  @Override
  public void subset() throws IOException {
    if (usedCodes.isEmpty()) {
      return;
    }
    var glyphs = new ArrayList<Integer>();
    var widths = new COSArray();
    for (int code = 0; code < usedCodes.length(); code++) {
      glyphs.add(usedCodes.get(code) ? face.glyphOf(codes.characterOf(code)) : 0);
      widths.add(COSInteger.get((long) getWidthFromFont(code)));
    }
    String name = subsetTag(glyphs.hashCode()) + face.name();
    describe(name, new FontSubset(face, glyphs).file());

    COSDictionary numbering = Cos.inline();
    numbering.setString(COSName.REGISTRY, "Adobe");
    numbering.setString(COSName.ORDERING, "Identity");
    numbering.setInt(COSName.SUPPLEMENT, 0);
    COSDictionary descendant = Cos.ofType(COSName.FONT);
    descendant.setItem(COSName.SUBTYPE, COSName.CID_FONT_TYPE2);
    descendant.setName(COSName.BASE_FONT, name);
    descendant.setItem(COSName.CIDSYSTEMINFO, numbering);
    descendant.setItem(COSName.CID_TO_GID_MAP, COSName.IDENTITY);
    descendant.setItem(COSName.FONT_DESC, descriptor);
    descendant.setItem(COSName.W, Cos.array(COSInteger.ZERO, widths));

    dict.setItem(COSName.SUBTYPE, COSName.TYPE0);
    dict.setName(COSName.BASE_FONT, name);
    dict.setItem(COSName.ENCODING, COSName.IDENTITY_H);
    dict.setItem(COSName.DESCENDANT_FONTS, Cos.array(descendant));
    dict.setItem(COSName.TO_UNICODE, codes.meanings());
  }

  /** Cap height and stem width are required, but used only to replace a font that is left out. */
  private void describe(String name, byte[] file) throws IOException {
    COSStream stream = Cos.deflated(file);
    stream.setInt(COSName.LENGTH1, file.length);
    COSDictionary entries = descriptor.getCOSObject();
    entries.setItem(COSName.FONT_FILE2, stream);
    entries.setName(COSName.FONT_NAME, name);
    entries.setInt(COSName.FLAGS, SYMBOLIC);
    entries.setInt(COSName.ITALIC_ANGLE, 0);
    entries.setInt(COSName.CAP_HEIGHT, Math.round(face.ascent()));
    entries.setInt(COSName.STEM_V, 0);
  }

  @Override
  public BoundingBox getBoundingBox() {
    return setsLineHeight ? face.bounds() : new BoundingBox();
  }

  @Override
  public PDFontDescriptor getFontDescriptor() {
    return descriptor;
  }

  /** PDFont's constructor asks for the name, before this class has its fields. */
  @Override
  public String getName() {
    return dict.getNameAsString(COSName.BASE_FONT, "");
  }

  @Override
  public float getWidthFromFont(int code) {
    return usedCodes.get(code) ? face.widthOf(codes.characterOf(code)) : 0;
  }

  @Override
  public int readCode(InputStream in) throws IOException {
    return in.read() << 8 | in.read();
  }

  @Override
  public boolean hasExplicitWidth(int code) {
    return usedCodes.get(code);
  }

  @Override
  @SuppressWarnings("deprecation") // PDFont still requires it.
  public float getHeight(int code) {
    return face.bounds().getHeight();
  }

  @Override
  protected float getStandard14Width(int code) {
    throw new UnsupportedOperationException("An embedded font is not one of PDF's standard 14.");
  }

  @Override
  public void addToSubset(int character) {
    encoded.computeIfAbsent(character, this::firstUse);
  }

  /** PDFBox is not to call {@link #subset}, since it does not save the document. */
  @Override
  public boolean willBeSubset() {
    return false;
  }

  @Override
  public boolean isEmbedded() {
    return true;
  }

  @Override
  public boolean isDamaged() {
    return false;
  }

  @Override
  public boolean isVertical() {
    return false;
  }
}
