package org.casewell.printing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.casewell.printing.Documents.assertAccessible;
import static org.casewell.printing.Documents.page;
import static org.casewell.printing.Documents.pixels;
import static org.casewell.printing.Documents.text;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfPrinterTest {
  private static final int RED = 0xFFFF0000;
  private static final int BLUE = 0xFF0000FF;

  private final PdfPrinter printer = new PdfPrinter();

  @Test
  void theTagsFollowTheDocumentInReadingOrder() throws Exception {
    byte[] pdf =
        printer.print(
            page(
                image(RED)
                    + """
                    <h1>Title</h1><p>One <b>bold</b> word<br/>and <span lang="es">otra</span></p>
                    <ul><li>First</li><li>Second</li></ul>
                    <table><thead><tr><th>A</th><th>B</th></tr></thead>
                    <tbody><tr><td></td><td>b</td></tr><tr><td colspan="2">c</td></tr></tbody></table>"""));

    assertThat(tags(pdf))
        .isEqualTo(
            "Document(Figure(*) H1(*) P(* Span(*)) L(LI(LBody(*)) LI(LBody(*)))"
                + " Table(THead(TR(TH(*) TH(*))) TBody(TR(TD() TD(*)) TR(TD(*)))))");
    assertAccessible(pdf);
  }

  @Test
  void wordsInsideOtherMarkupAreDrawnOnceAndInTheirTurn() throws IOException {
    String line = "Call <span>555-0100</span> by <b>May <span>3</span>, 2026</b>, please.";

    assertThat(text(printer.print(page("<p>" + line + "</p>"))))
        .isEqualTo("1 Call 555-0100 by May 3, 2026, please. ");
  }

  @Test
  void aLongTableShowsItsHeadingOnEachPageAndIsReadOnce() throws Exception {
    Pdf pdf =
        printer.typeset(
            page(
                "<table><thead><tr><th>Heading</th></tr></thead><tbody>"
                    + "<tr><td>Row</td></tr>".repeat(250)
                    + "</tbody></table>"));

    assertThat(pdf.pages()).isGreaterThan(1).isEqualTo(PdfFiles.pages(pdf.bytes()));
    assertThat(text(pdf.bytes()).split("Heading", -1)).hasSize(pdf.pages() + 1);
    assertThat(tags(pdf.bytes()))
        .isEqualTo(
            "Document(Table(THead(TR(TH(*))) TBody(" + "TR(TD(*)) ".repeat(250).strip() + ")))");
    assertAccessible(pdf.bytes());
  }

  @Test
  void aParagraphOverTwoPagesIsOneTag() throws Exception {
    byte[] pdf = printer.print(page("<p>" + "Line<br/>".repeat(80) + "</p>"));

    assertThat(tags(pdf)).isEqualTo("Document(P(* *))");
    assertAccessible(pdf);
  }

  @Test
  void aDocumentMayHaveHundredsOfDifferentCharacters() throws Exception {
    String letters =
        IntStream.rangeClosed(0x100, 0x24F)
            .mapToObj(Character::toString)
            .collect(Collectors.joining(" "));

    byte[] pdf = printer.print(page("<p>" + letters + "</p>"));

    assertThat(text(pdf)).contains(letters);
    assertAccessible(pdf);
  }

  @Test
  void eachDocumentGetsItsOwnImageAndStyles() throws IOException {
    for (int color : new int[] {RED, RED, BLUE}) {
      assertThat(Arrays.stream(pixels(printer.print(page(image(color))), 0)).distinct())
          .contains(color)
          .doesNotContain(color == RED ? BLUE : RED);
    }
    String two = page("<p>One</p><p class=\"next\">Two</p>");
    assertThat(printer.typeset(two).pages()).isEqualTo(2);
    assertThat(printer.typeset(two.replace("always", "auto")).pages()).isEqualTo(1);
  }

  @Test
  void anImageIsNeverReadFromAFile(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("red.png"), png(RED));

    byte[] pdf = printer.print(page("<p>Text</p><img alt=\"Red\" src=\"" + file.toUri() + "\"/>"));

    assertThat(Arrays.stream(pixels(pdf, 0)).distinct()).doesNotContain(RED);
  }

  @Test
  void brokenMarkupIsRefusedAndThePrinterGoesOn() throws IOException {
    assertThatIllegalArgumentException().isThrownBy(() -> printer.print(page("<p>Open")));
    assertThat(text(printer.print(page("<p>Closed</p>")))).contains("Closed");
  }

  @Test
  void documentsPrintedAtOnceAreTheSameAsThosePrintedAlone() throws Exception {
    var alone = new ArrayList<byte[]>();
    var jobs = new ArrayList<Callable<byte[]>>();
    for (int i = 0; i < 48; i++) {
      String name = Character.toString(0x410 + i) + " \u0645\u062D\u0645\u062F " + i;
      String xhtml =
          page(image(RED + i % 2) + ("<p><b>" + name + "</b> is covered.</p>").repeat(10 + i))
              .replace("10pt", 9 + i % 3 + "pt");
      alone.add(printer.print(xhtml));
      jobs.add(() -> printer.print(xhtml));
    }
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      List<Future<byte[]>> atOnce = threads.invokeAll(jobs);
      for (int i = 0; i < jobs.size(); i++) {
        assertThat(drawingAndFonts(atOnce.get(i).get())).isEqualTo(drawingAndFonts(alone.get(i)));
      }
    } finally {
      threads.shutdown();
    }
  }

  private static String drawingAndFonts(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      return Arrays.toString(document.getPage(0).getContents().readAllBytes())
          + Documents.fonts(pdf, 0)
          + text(pdf);
    }
  }

  private static String image(int color) throws IOException {
    return "<img alt=\"Logo\" src=\"data:image/png;base64,"
        + Base64.getEncoder().encodeToString(png(color))
        + "\"/>";
  }

  private static byte[] png(int color) throws IOException {
    var image = new BufferedImage(20, 20, BufferedImage.TYPE_INT_ARGB);
    for (int i = 20; i < 400; i++) {
      image.setRGB(i % 20, i / 20, color);
    }
    var file = new ByteArrayOutputStream();
    ImageIO.write(image, "png", file);
    return file.toByteArray();
  }

  /** The tree of tags, with a star for each piece of content. */
  private static String tags(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      return describe(document.getDocumentCatalog().getStructureTreeRoot().getKids());
    }
  }

  private static String describe(List<Object> kids) {
    return kids.stream()
        .map(
            kid ->
                kid instanceof PDStructureElement tag
                    ? tag.getStructureType() + "(" + describe(tag.getKids()) + ")"
                    : "*")
        .collect(Collectors.joining(" "));
  }
}
