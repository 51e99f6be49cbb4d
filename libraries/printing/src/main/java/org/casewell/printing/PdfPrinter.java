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

/** Prints XHTML as tagged PDF/UA, with its fonts embedded. It fetches nothing from outside. */
public class PdfPrinter {
  private static final String FAMILY = "DejaVu Sans";

  private final byte[] regular = font("DejaVuSans.ttf");
  private final byte[] bold = font("DejaVuSans-Bold.ttf");

  public PdfPrinter() {
    XRLog.setLoggingEnabled(false);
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
