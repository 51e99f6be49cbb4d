package org.casewell.printing;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.multipdf.PDFMergerUtility;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Counts and joins finished PDFs. */
public final class PdfFiles {
  private PdfFiles() {}

  /** Fails on anything that is not a PDF that can be opened without a password. */
  public static int pages(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      return document.getNumberOfPages();
    }
  }

  /** A letter with attachments after it. The tags of all are kept. */
  public static Pdf attach(byte[] letter, List<byte[]> attachments) throws IOException {
    try (PDDocument joined = Loader.loadPDF(letter)) {
      for (byte[] pdf : attachments) {
        try (PDDocument attachment = Loader.loadPDF(pdf)) {
          new PDFMergerUtility().appendDocument(joined, attachment);
        }
      }
      return PdfWriter.write(joined);
    }
  }

  /**
   * One file for a printer, sent on a letter at a time. Each letter starts on an odd page, so that
   * two-sided printing never puts two households on one sheet.
   */
  public static void forPrinting(Iterator<byte[]> letters, OutputStream out) throws IOException {
    var batch = new PrintBatch(new BufferedOutputStream(out, 65_536));
    while (letters.hasNext()) {
      batch.add(letters.next());
    }
    batch.finish();
  }
}
