package org.casewell.printing;

import com.openhtmltopdf.layout.SharedContext;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceType;
import com.openhtmltopdf.pdfboxout.PdfBoxImage;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfBoxUserAgent;
import com.openhtmltopdf.resource.ImageResource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.jspecify.annotations.Nullable;

/**
 * Reads images from data URIs, and from nowhere else. It keeps the last one converted, since every
 * letter has the same logo. It serves one thread at a time.
 */
final class Images {
  private String lastUri = "";
  private @Nullable PDImageXObject last;

  /** Has the layout take its images from here. */
  void serve(PdfBoxRenderer layout) {
    SharedContext shared = layout.getSharedContext();
    var agent =
        new PdfBoxUserAgent(layout.getOutputDevice()) {
          @Override
          public ImageResource getImageResource(String uri, ExternalResourceType type) {
            return new ImageResource(
                uri, uri.startsWith("data:image/") ? image(uri, shared.getDotsPerPixel()) : null);
          }
        };
    agent.setUriResolver((base, uri) -> null);
    agent.setSharedContext(shared);
    shared.setUserAgentCallback(agent);
  }

  private PdfBoxImage image(String uri, float dotsPerPixel) {
    if (last == null || !uri.equals(lastUri)) {
      last = convert(Base64.getMimeDecoder().decode(uri.substring(uri.indexOf(',') + 1)));
      lastUri = uri;
    }
    return new PdfBoxImage(
        null, uri, last.getWidth() * dotsPerPixel, last.getHeight() * dotsPerPixel, last);
  }

  /** The document only owns the image's bytes in memory. Closing it would discard them. */
  private static PDImageXObject convert(byte[] file) {
    try {
      return PDImageXObject.createFromByteArray(new PDDocument(), file, "image");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
