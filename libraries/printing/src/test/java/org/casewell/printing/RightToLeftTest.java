package org.casewell.printing;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.printing.Documents.page;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;

/** The shapes are those of Unicode's chart of Arabic Presentation Forms-B. */
class RightToLeftTest {
  private static final String MUHAMMAD = "\u0645\u062D\u0645\u062F";
  private static final String SARA = "\u0633\u0627\u0631\u0629";

  private final PdfPrinter printer = new PdfPrinter();

  @Test
  void aLetterTakesItsShapeFromItsNeighbors() {
    // Initial, medial, medial, final.
    assertThat(join(MUHAMMAD)).isEqualTo("\uFEE3\uFEA4\uFEE4\uFEAA");
    // Alef and reh never join the next letter: initial, final, isolated, isolated.
    assertThat(join(SARA)).isEqualTo("\uFEB3\uFE8E\uFEAD\uFE93");
    // A space ends a word.
    assertThat(join("\u0645 \u0645")).isEqualTo("\uFEE1 \uFEE1");
  }

  @Test
  void lamAndAlefAreOneSign() {
    assertThat(join("\u0639\u0644\u0627\u0621")).isEqualTo("\uFECB\uFEFC\uFE80");
    assertThat(join("\u0644\u0622")).isEqualTo("\uFEF5");
  }

  @Test
  void aVowelSignDoesNotBreakTheJoin() {
    assertThat(join("\u0645\u064F\u062F")).isEqualTo("\uFEE3\u064F\uFEAA");
  }

  @Test
  void aShapeThatNoFontHasLeavesThePlainLetter() {
    assertThat(ArabicJoining.join("\u0645\u062F", form -> form != 0xFEE3))
        .isEqualTo("\u0645\uFEAA");
  }

  @Test
  void aNameIsMeasuredJoined() {
    assertThat(printer.widthOf(MUHAMMAD)).isEqualTo(printer.widthOf("\uFEE3\uFEA4\uFEE4\uFEAA"));
  }

  @Test
  void aNameRunsFromRightToLeftInsideItsSentence() throws IOException {
    String name = MUHAMMAD + " " + SARA;

    assertThat(fromLeftToRight("For " + name + ", 12 days (<b>" + SARA + "</b>)."))
        .isEqualTo("For " + reversed(name) + ", 12 days (" + reversed(SARA) + ").");
  }

  @Test
  void numbersAndBracketsInsideSuchWordsReadRightly() throws IOException {
    assertThat(fromLeftToRight(SARA + " 12 (" + MUHAMMAD + ")"))
        .isEqualTo("(" + reversed(MUHAMMAD) + ") 12 " + reversed(SARA));
  }

  @Test
  void aReaderGetsTheNameBackAsItWasWritten() throws Exception {
    byte[] pdf = printer.print(page("<p>" + MUHAMMAD + "</p><p></p><ul><li>And more</li></ul>"));

    assertThat(Documents.text(pdf)).contains(MUHAMMAD);
    Documents.assertAccessible(pdf);
  }

  private static String join(String text) {
    return ArabicJoining.join(text, form -> true);
  }

  private static String reversed(String text) {
    return new StringBuilder(text).reverse().toString();
  }

  /** The characters of one line, in the order of their places on the paper. */
  private String fromLeftToRight(String line) throws IOException {
    var drawn = new ArrayList<TextPosition>();
    try (PDDocument document = Loader.loadPDF(printer.print(page("<p>" + line + "</p>")))) {
      new PDFTextStripper() {
        @Override
        protected void processTextPosition(TextPosition character) {
          drawn.add(character);
        }
      }.writeText(document, Writer.nullWriter());
    }
    return drawn.stream()
        .filter(character -> character.getY() < 100)
        .sorted(comparing(TextPosition::getX))
        .map(TextPosition::getUnicode)
        .collect(joining());
  }
}
