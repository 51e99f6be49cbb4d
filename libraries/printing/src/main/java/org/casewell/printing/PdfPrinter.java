package org.casewell.printing;

import static java.util.Objects.requireNonNull;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** Prints XHTML as tagged PDF/UA, with its fonts embedded. It fetches nothing from outside. */
public class PdfPrinter {
  private static final String FAMILY = "DejaVu Sans";

  private final byte[] regular = font("DejaVuSans.ttf");
  private final byte[] bold = font("DejaVuSans-Bold.ttf");

  private final CmapLookup glyphs;
  private final HorizontalMetricsTable metrics;
  private final int unitsPerEm;

  public PdfPrinter() {
    XRLog.setLoggingEnabled(false);
    try (TrueTypeFont face = new TTFParser().parse(new RandomAccessReadBuffer(regular))) {
      glyphs = face.getUnicodeCmapLookup();
      metrics = face.getHorizontalMetrics();
      unitsPerEm = face.getUnitsPerEm();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The width of a line of plain text, in type of one point. */
  public double widthOf(String text) {
    int replacement = glyphs.getGlyphId(0xFFFD);
    return (double)
            text.codePoints()
                .map(glyphs::getGlyphId)
                .map(glyph -> metrics.getAdvanceWidth(glyph == 0 ? replacement : glyph))
                .sum()
        / unitsPerEm;
  }

  public byte[] print(String xhtml) {
    var pdf = new ByteArrayOutputStream();
    try {
      new PdfRendererBuilder()
          .usePdfUaAccessibility(true)
          .useUriResolver((base, uri) -> uri.startsWith("data:image/") ? uri : null)
          .useFont(() -> new ByteArrayInputStream(regular), FAMILY, 400, FontStyle.NORMAL, true)
          .useFont(() -> new ByteArrayInputStream(bold), FAMILY, 700, FontStyle.NORMAL, true)
          .useReplacementText("\uFFFD")
          .withProducer("Casewell")
          .withHtmlContent(xhtml, null)
          .toStream(pdf)
          .run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return pdf.toByteArray();
  }

  private static byte[] font(String file) {
    try (InputStream in =
        requireNonNull(
            Thread.currentThread()
                .getContextClassLoader()
                .getResourceAsStream("net/sf/jasperreports/fonts/dejavu/" + file))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
