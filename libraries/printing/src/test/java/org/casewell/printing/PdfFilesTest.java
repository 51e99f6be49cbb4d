package org.casewell.printing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.printing.Documents.fonts;
import static org.casewell.printing.Documents.page;
import static org.casewell.printing.Documents.pixels;
import static org.casewell.printing.Documents.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentGroup;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentProperties;
import org.junit.jupiter.api.Test;

class PdfFilesTest {
  private static final int WHITE = 0xFFFFFFFF;

  private final PdfPrinter printer = new PdfPrinter();
  private final byte[] onePage = printer.print(page("<p>Ana</p>"));
  private final byte[] twoPages = printer.print(page("<p>Ben</p><p class=\"next\">Back</p>"));

  @Test
  void eachLetterOfABatchStartsASheetAndLooksAsItDidAlone() throws IOException {
    byte[] batch = batch(onePage, twoPages, onePage);

    assertThat(PdfFiles.pages(batch)).isEqualTo(6);
    assertSamePage(batch, 0, onePage, 0);
    assertThat(Arrays.stream(pixels(batch, 1)).distinct()).containsExactly(WHITE);
    assertSamePage(batch, 2, twoPages, 0);
    assertSamePage(batch, 3, twoPages, 1);
    assertSamePage(batch, 4, onePage, 0);
  }

  @Test
  void noTwoLettersOfABatchHaveAFontOfOneName() throws IOException {
    byte[] batch = batch(onePage, onePage);

    assertThat(fonts(batch, 0)).isNotEmpty().doesNotContainAnyElementsOf(fonts(batch, 2));
  }

  @Test
  void aLargeBatchIsSentOnBeforeItsLastLetterIsRead() throws IOException {
    var out = new ByteArrayOutputStream();
    var sent = new ArrayList<Integer>();

    PdfFiles.forPrinting(
        Stream.generate(
                () -> {
                  sent.add(out.size());
                  return onePage;
                })
            .limit(300)
            .iterator(),
        out);

    assertThat(sent.get(299)).isGreaterThan(out.size() / 2);
    assertThat(PdfFiles.pages(out.toByteArray())).isEqualTo(600);
    assertSamePage(out.toByteArray(), 598, onePage, 0);
  }

  @Test
  void anAttachmentKeepsItsTags() throws Exception {
    Pdf joined = PdfFiles.attach(onePage, List.of(twoPages, onePage));

    assertThat(joined.pages()).isEqualTo(4);
    assertThat(text(joined.bytes())).containsSubsequence("Ana", "Ben", "Back", "Ana");
    Documents.assertAccessible(joined.bytes());
  }

  @Test
  void anotherProgramsPageKeepsItsSizeAndItsHiddenLayer() throws IOException {
    byte[] theirs = withInheritedSizeAndAHiddenLayer();

    byte[] batch = batch(theirs, PdfFiles.attach(onePage, List.of(theirs)).bytes());

    assertSamePage(batch, 0, theirs, 0);
    assertSamePage(batch, 3, theirs, 0);
  }

  private static byte[] withInheritedSizeAndAHiddenLayer() throws IOException {
    try (var document = new PDDocument()) {
      var page = new PDPage();
      document.addPage(page);
      page.getCOSObject().removeItem(COSName.MEDIA_BOX);
      document.getPages().getCOSObject().setItem(COSName.MEDIA_BOX, new PDRectangle(200, 100));
      var draft = new PDOptionalContentGroup("Draft");
      var layers = new PDOptionalContentProperties();
      layers.addGroup(draft);
      layers.setGroupEnabled(draft, false);
      document.getDocumentCatalog().setOCProperties(layers);
      try (var drawing = new PDPageContentStream(document, page)) {
        drawing.addRect(10, 10, 20, 20);
        drawing.fill();
        drawing.beginMarkedContent(COSName.OC, draft);
        drawing.addRect(50, 10, 20, 20);
        drawing.fill();
        drawing.endMarkedContent();
      }
      var file = new ByteArrayOutputStream();
      document.save(file);
      return file.toByteArray();
    }
  }

  private static byte[] batch(byte[]... letters) throws IOException {
    var out = new ByteArrayOutputStream();
    PdfFiles.forPrinting(List.of(letters).iterator(), out);
    return out.toByteArray();
  }

  private static void assertSamePage(byte[] batch, int page, byte[] letter, int letterPage)
      throws IOException {
    assertThat(Arrays.mismatch(pixels(batch, page), pixels(letter, letterPage))).isEqualTo(-1);
  }
}
