package org.casewell.printing;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.printing.Documents.assertAccessible;
import static org.casewell.printing.Documents.fonts;
import static org.casewell.printing.Documents.page;
import static org.casewell.printing.Documents.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FallbackFontsTest {
  private static final SquareFont CHINESE = new SquareFont("Chinese", "王小明𠮷", 2000);
  private static final SquareFont KOREAN = new SquareFont("Korean", "김민준王", 1800);

  @TempDir Path folder;

  @Test
  void namesPrintFromTheFontsOfACollectionInEitherWeight() throws Exception {
    Files.write(folder.resolve("both.ttc"), SquareFont.collection(CHINESE, KOREAN));

    byte[] pdf = printer().print(page("<p>For 王小明, <b>김민준</b> and 𠮷.</p>"));

    assertThat(text(pdf)).contains("For 王小明, 김민준 and 𠮷.");
    assertAccessible(pdf);
  }

  @Test
  void aDocumentEmbedsOnlyTheFontsThatItNeeds() throws IOException {
    Files.write(folder.resolve("both.ttc"), SquareFont.collection(CHINESE, KOREAN));

    assertThat(fonts(printer().print(page("<p>Trần and 김</p>")), 0))
        .extracting(name -> name.substring("ABCDEF+".length()))
        .containsExactlyInAnyOrder("DejaVuSans", "Korean");
  }

  @Test
  void aWidthComesFromTheFirstFileThatHasTheCharacter() throws IOException {
    Files.write(folder.resolve("2.ttf"), CHINESE.file());
    Files.write(folder.resolve("1.TTF"), KOREAN.file());

    assertThat(printer().widthOf("小明")).isEqualTo(2.0);
    assertThat(printer().widthOf("王김")).isEqualTo(1.8);
  }

  @Test
  void aTallFallbackFontAddsNoPage() throws IOException {
    Files.write(folder.resolve("tall.ttf"), CHINESE.file());

    // 40 lines of 10 points fit ten inches, but not in a font that is 4.5 ems tall.
    assertThat(printer().typeset(page("<div>王 Wang</div>".repeat(40))).pages()).isEqualTo(1);
  }

  @Test
  void eachFileThatCannotBeEmbeddedIsNamedWithItsCause() throws IOException {
    Files.write(folder.resolve("a.otf"), "OTTO and so on".getBytes(US_ASCII));
    Files.write(folder.resolve("b.ttf"), new SquareFont("Restricted", "王", 2000, 2, 4).file());
    Files.write(folder.resolve("c.ttf"), Arrays.copyOf(CHINESE.file(), 200));
    Files.write(folder.resolve("d.ttf"), new byte[0]);
    Files.writeString(folder.resolve("e.ttf"), "<html>Not found</html>");
    Files.write(folder.resolve("f.ttf"), KOREAN.file());
    Files.writeString(folder.resolve("LICENSE.txt"), "Not a font, and not meant as one.");

    assertThat(FallbackFonts.in(folder).problems())
        .satisfiesExactly(
            problem -> assertThat(problem).contains("a.otf", "CFF"),
            problem -> assertThat(problem).contains("b.ttf", "license"),
            problem -> assertThat(problem).contains("c.ttf", "damaged"),
            problem -> assertThat(problem).contains("d.ttf", "damaged"),
            problem -> assertThat(problem).contains("e.ttf", "not a TrueType font"));
    assertThat(printer().canPrint("김민준")).isTrue();
    assertThat(printer().canPrint("小")).isFalse();
  }

  @Test
  void aCharacterThatIsMissingOrDamagedNeverStopsADocument() throws Exception {
    Files.write(folder.resolve("a.ttf"), new SquareFont("Damaged", "王小", 2000, 0, 900).file());
    Files.write(folder.resolve("b.ttf"), KOREAN.file());

    byte[] pdf = printer().print(page("<p>王小明</p>"));

    assertThat(text(pdf)).contains("王\uFFFD\uFFFD");
    assertAccessible(pdf);
  }

  private PdfPrinter printer() {
    return new PdfPrinter(FallbackFonts.in(folder));
  }
}
