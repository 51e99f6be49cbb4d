package org.casewell.printing;

import com.openhtmltopdf.util.XRLog;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;

/**
 * Prints XHTML as tagged PDF/UA, with its fonts embedded. It fetches nothing from outside. Any
 * number of threads may use one printer at once.
 */
public class PdfPrinter {
  private final Typefaces faces;
  private final Queue<Typesetter> idle =
      new ArrayBlockingQueue<>(2 * Runtime.getRuntime().availableProcessors());

  public PdfPrinter() {
    this(FallbackFonts.NONE);
  }

  public PdfPrinter(FallbackFonts fallbacks) {
    XRLog.setLoggingEnabled(false);
    faces = new Typefaces(fallbacks);
  }

  /** The width of a line of plain text, in type of one point. */
  public double widthOf(String text) {
    return faces.widthOf(text);
  }

  /** Whether each character is in some font. */
  public boolean canPrint(String text) {
    return text.codePoints().allMatch(faces::has);
  }

  public byte[] print(String xhtml) {
    return typeset(xhtml).bytes();
  }

  /** Prints, and also gives the number of pages. */
  public Pdf typeset(String xhtml) {
    Typesetter waiting = idle.poll();
    Typesetter typesetter = waiting != null ? waiting : new Typesetter(faces);
    try {
      Pdf pdf = typesetter.typeset(xhtml);
      idle.offer(typesetter);
      return pdf;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
