package org.casewell.printing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.flavours.PDFAFlavour;

/** Makes small documents, and reads PDFs with readers that share no code with the printer. */
final class Documents {
  private Documents() {}

  static String page(String body) {
    return """
        <!DOCTYPE html>
        <html xmlns="http://www.w3.org/1999/xhtml" lang="en"><head><title>Q &amp; A</title><style>
        @page { size: letter; @bottom-right { content: counter(page); font: 8pt "DejaVu Sans"; } }
        body { font: 10pt "DejaVu Sans"; }
        table { -fs-table-paginate: paginate; }
        td { border-bottom: 1pt solid gray; }
        .next { page-break-before: always; }
        </style></head><body>%s</body></html>"""
        .formatted(body);
  }

  static String text(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
    }
  }

  /** The names of the fonts on a page, with their subset tags. */
  static List<String> fonts(byte[] pdf, int page) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      var names = new ArrayList<String>();
      PDResources resources = document.getPage(page).getResources();
      for (COSName key : resources.getFontNames()) {
        names.add(resources.getFont(key).getName());
      }
      return names;
    }
  }

  static int[] pixels(byte[] pdf, int page) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      BufferedImage image = new PDFRenderer(document).renderImage(page);
      return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
  }

  static void assertAccessible(byte[] pdf) throws Exception {
    VeraGreenfieldFoundryProvider.initialise();
    try (var parser =
            Foundries.defaultInstance()
                .createParser(new ByteArrayInputStream(pdf), PDFAFlavour.PDFUA_1);
        var validator = Foundries.defaultInstance().createValidator(PDFAFlavour.PDFUA_1, false)) {
      assertThat(validator.validate(parser).getTestAssertions())
          .extracting(failure -> failure.getMessage())
          .isEmpty();
    }
  }
}
