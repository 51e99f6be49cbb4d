package org.casewell.printing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.multipdf.PDFMergerUtility;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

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
  public static byte[] attach(byte[] letter, List<byte[]> attachments) throws IOException {
    var merger = new PDFMergerUtility();
    var joined = new ByteArrayOutputStream();
    merger.addSource(new RandomAccessReadBuffer(letter));
    attachments.forEach(attachment -> merger.addSource(new RandomAccessReadBuffer(attachment)));
    merger.setDestinationStream(joined);
    merger.mergeDocuments(IOUtils.createMemoryOnlyStreamCache());
    return joined.toByteArray();
  }

  /**
   * One file for a printer, made a letter at a time in a temporary file. Each letter starts on an
   * odd page, so that two-sided printing never puts two households on one sheet.
   */
  public static void forPrinting(Iterator<byte[]> letters, OutputStream out) throws IOException {
    try (var batch = new PDDocument(IOUtils.createTempFileOnlyStreamCache())) {
      while (letters.hasNext()) {
        try (PDDocument letter = Loader.loadPDF(letters.next())) {
          // Paper has no use for tags, and merging them takes time that grows with the batch.
          letter.getDocumentCatalog().setStructureTreeRoot(null);
          letter.getDocumentCatalog().setMetadata(null);
          new PDFMergerUtility().appendDocument(batch, letter);
        }
        if (batch.getNumberOfPages() % 2 == 1) {
          batch.addPage(new PDPage(PDRectangle.LETTER));
        }
      }
      batch.save(out, CompressParameters.NO_COMPRESSION);
    }
  }
}
