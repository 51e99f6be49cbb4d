package org.casewell.printing;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.pdfbox.cos.COSStream;
import org.jspecify.annotations.Nullable;

/**
 * The codes that stand for characters in one document's pages. All its fonts share them, so that a
 * word compresses the same in either weight, and one table tells what they mean.
 */
final class CharacterCodes {
  private static final int MOST_IN_A_BLOCK = 100;
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  /** By code, with 0 where a code is not used. Code 0 is for a missing glyph. */
  private final List<Integer> characters = new ArrayList<>(List.of(0));

  private @Nullable COSStream meanings;

  /** A character gets the next code when it is first drawn. */
  int codeOf(int character) {
    int code = characters.lastIndexOf(character);
    if (code > 0) {
      return code;
    }
    // PDFBox would write a text that holds the byte of a line end in hexadecimal, twice as long.
    if (characters.size() == '\n' || characters.size() == '\r') {
      characters.add(0);
    }
    characters.add(character);
    return characters.size() - 1;
  }

  int characterOf(int code) {
    return characters.get(code);
  }

  /** For screen readers and searches (ISO 32000-1, 9.10.3), once all text has been drawn. */
  COSStream meanings() throws IOException {
    if (meanings == null) {
      meanings = Cos.deflated(unicodeMap().getBytes(US_ASCII));
    }
    return meanings;
  }

  private String unicodeMap() {
    var lines = new ArrayList<String>();
    for (int code = 0; code < characters.size(); code++) {
      int character = characters.get(code);
      if (character != 0) {
        byte[] meaning = Character.toString(ArabicJoining.letterOf(character)).getBytes(UTF_16BE);
        lines.add("<" + HEX.toHexDigits((char) code) + "><" + HEX.formatHex(meaning) + ">\n");
      }
    }
    var map =
        new StringBuilder(
            """
            /CIDInit /ProcSet findresource begin
            12 dict begin
            begincmap
            /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
            /CMapName /Adobe-Identity-UCS def
            /CMapType 2 def
            1 begincodespacerange
            <0000> <FFFF>
            endcodespacerange
            """);
    for (int start = 0; start < lines.size(); start += MOST_IN_A_BLOCK) {
      List<String> block = lines.subList(start, Math.min(start + MOST_IN_A_BLOCK, lines.size()));
      map.append(block.size()).append(" beginbfchar\n");
      block.forEach(map::append);
      map.append("endbfchar\n");
    }
    return map + "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n";
  }
}
